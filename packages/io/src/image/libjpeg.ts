// libjpeg-turbo in WebAssembly, called through its own TurboJPEG interface. The builds that come with a JavaScript
// wrapper cannot decode CMYK, and the mozjpeg one also differs from libjpeg-turbo where chroma is halved vertically.

// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a pattern of modules cannot be imported
/// <reference path="../wasm-files.d.ts" />
import wasm from '@cwasm/jpeg-turbo/jpeg-turbo.wasm?inline'
import { tagAt } from '../bytes'
import { embeddedModule } from '../embedded-wasm'
import { damaged } from '../errors'

/** TurboJPEG's pixel formats, by their number of channels: grey, RGB and CMYK. */
const PIXEL_FORMATS: Record<number, number> = { 1: 6, 3: 0, 4: 11 }

/** The build does not export the function that gives the last message, but its buffer begins as this. */
const NO_MESSAGE = 'No error'
const MESSAGE_BYTES = 200

interface TurboJpeg {
  memory: { buffer: ArrayBuffer }
  malloc(bytes: number): number
  tjInitDecompress(): number
  tjDecompress2(
    handle: number,
    file: number,
    size: number,
    out: number,
    width: number,
    pitch: number,
    height: number,
    format: number,
    flags: number,
  ): number
}

/** The size of a JPEG's picture, and its number of components. */
export interface JpegRaster {
  width: number
  height: number
  channels: number
}

/** A picture's samples, and libjpeg's first warning, if it had to forgive something. */
export interface Decompressed {
  samples: Uint8Array
  complaint?: string
}

const instantiate = embeddedModule(wasm)
let messageAt: number | undefined

/** Decodes a file in a memory of its own, which goes when the samples do. */
export async function decompress(file: Uint8Array, { width, height, channels }: JpegRaster): Promise<Decompressed> {
  const stop = (): never => {
    throw new Error('libjpeg stopped.')
  }
  // libjpeg jumps out of an error, and has no other use for the system.
  const system = {
    proc_exit: stop,
    environ_sizes_get: () => 0,
    environ_get: stop,
    fd_close: stop,
    fd_seek: stop,
    fd_write: stop,
  }
  const imports = { env: { setjmp: () => 0, longjmp: stop }, wasi_snapshot_preview1: system }
  const library = (await instantiate(imports)).exports as TurboJpeg
  const heap = (): Uint8Array => new Uint8Array(library.memory.buffer)
  messageAt ??= new TextDecoder('latin1').decode(heap()).indexOf(NO_MESSAGE.padEnd(MESSAGE_BYTES, '\0'))
  const message = (): string => tagAt(heap(), messageAt!, MESSAGE_BYTES).split('\0', 1)[0]

  const length = width * height * channels
  const [input, output] = [library.malloc(file.length) >>> 0, library.malloc(length) >>> 0]
  heap().set(file, input)
  let status: number
  try {
    status = library.tjDecompress2(
      library.tjInitDecompress(),
      input,
      file.length,
      output,
      width,
      0,
      height,
      PIXEL_FORMATS[channels],
      0,
    )
  } catch (cause) {
    throw Object.assign(damaged('JPEG', `libjpeg says "${message()}"`), { cause })
  }
  return { samples: heap().slice(output, output + length), complaint: status === 0 ? undefined : message() }
}
