/** A picture. Pixels run row by row from the top left, with each pixel's channels side by side. */
export interface Image {
  width: number
  height: number
  /** 1 is grey, 2 grey and alpha, 3 RGB, 4 RGB and alpha. */
  channels: number
  /** The value of white. */
  peak: number
  samples: Uint8Array | Uint16Array
  /** What its file holds besides these pixels, such as `'colour profile'`. */
  extras?: string[]
  /** For a picture from a JPEG file: where the first whole 8×8 block of that file begins, in the upright picture. */
  jpegGrid?: JpegGrid
}

/** A row and a column from 0 to 7. They are not 0 where an EXIF orientation has put the file's last blocks first. */
export interface JpegGrid {
  top: number
  left: number
}

/** A recording, with each instant's channels side by side. */
export interface Sound {
  sampleRate: number
  channels: number
  /** The bits of integer PCM. It is absent for floating point, and for PCM of more than 32 bits. */
  bitDepth?: number
  /** Full scale is [−1, 1). */
  samples: Float32Array | Float64Array
}

/** One column of a table. */
export interface Column {
  /** Its header, or `''` if it has none. */
  name: string
  /** What stands in the other rows of a header that has several, such as units. */
  aliases: string[]
  /** Whether at least half of its filled cells are numbers. */
  numeric: boolean
  /** One value a row, and NaN where the cell is not a number. */
  values: Float64Array
  /** Why it cannot serve as a signal, if it cannot. */
  problem?: { code: 'ERR_CELL' | 'ERR_AMBIGUOUS'; message: string; option?: string }
}

/** Columns of equal length. */
export interface Table {
  rows: number
  columns: Column[]
}

/** Real or complex numbers in any number of dimensions, flat and row-major. */
export interface NumberArray {
  shape: number[]
  re: Float64Array
  im?: Float64Array
  /** @internal What a JSON object holds beside `shape`, `re` and `im`, if anything. */
  about?: Record<string, unknown>
}

/** The file formats that `read` knows. */
export type Format = 'png' | 'jpeg' | 'bmp' | 'pnm' | 'wav' | 'npy' | 'json' | 'text'

/** What a file holds. */
export type Payload =
  | ({ kind: 'image' } & Image)
  | ({ kind: 'sound' } & Sound)
  | ({ kind: 'table' } & Table)
  | ({ kind: 'array' } & NumberArray)

/** What a file holds, its format, and what its reader should be told. */
export type Content = Payload & { format: Format; warnings: string[] }

/** Settles what a text file leaves open. Other formats ignore these. */
export interface ReadOptions {
  /** The character between cells. `' '` stands for any run of spaces and tabs. */
  delimiter?: string
  /** The decimal mark. */
  decimal?: '.' | ','
  /** A WHATWG label such as `'windows-1251'`, for text that is not Unicode. */
  encoding?: string
  /** The line with the column names, counted from 1, or 0 if there is none. Lines above it are ignored. */
  headerLine?: number
}

/** Takes a sentence about something that was read, but not as the file promised. */
export type Warn = (message: string) => void
