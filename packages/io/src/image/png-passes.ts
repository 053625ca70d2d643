import { unzlibSync } from 'fflate/browser'
import type { Image } from '../content'
import { damaged, decoding } from '../errors'
import { allocateSamples, packedValue } from './pixels'
import { unfilter } from './png-filters'

/** No deflate stream expands by more than this. */
const DEFLATE_RATIO = 1032

/** Each pass's first column and row, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]]
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
]

interface Raster {
  width: number
  height: number
  channels: number
  depth: number
}

/** The samples in a PNG's compressed data, one array element each. */
export function decodePasses(compressed: Uint8Array, raster: Raster, interlaced: boolean): Image['samples'] {
  const { width, height, channels } = raster
  const passes = (interlaced ? ADAM7 : ONE_PASS)
    .map(([left, top, across, down]) => {
      const size = { width: Math.ceil((width - left) / across), height: Math.ceil((height - top) / down) }
      return { ...raster, ...size, left, top, across, down }
    })
    .filter((pass) => pass.width > 0 && pass.height > 0)

  const length = passes.reduce((sum, pass) => sum + filteredBytes(pass), 0)
  const inflate = (): Uint8Array => unzlibSync(compressed, { out: new Uint8Array(length) })
  const rows = length > compressed.length * DEFLATE_RATIO ? undefined : decoding('PNG', inflate)
  if (rows?.length !== length) throw damaged('PNG', `its data cannot hold the ${width}×${height} pixels that it claims`)
  if (!interlaced) return decodePlain(rows, raster)

  const samples = allocateSamples(width * height * channels, 2 ** raster.depth - 1)
  let offset = 0
  for (const pass of passes) {
    const values = decodePlain(rows.subarray(offset, (offset += filteredBytes(pass))), pass)
    for (let y = pass.top, from = 0; y < height; y += pass.down) {
      for (let x = pass.left; x < width; x += pass.across) {
        for (let channel = 0; channel < channels; channel++)
          samples[(y * width + x) * channels + channel] = values[from++]
      }
    }
  }
  return samples
}

function rowBytes({ width, channels, depth }: Raster): number {
  return Math.ceil((width * channels * depth) / 8)
}

/** Every row begins with a byte that names its filter. */
function filteredBytes(raster: Raster): number {
  return raster.height * (1 + rowBytes(raster))
}

function decodePlain(rows: Uint8Array, raster: Raster): Image['samples'] {
  const { width, height, channels, depth } = raster
  const stride = rowBytes(raster)
  const data = unfilter(rows, stride, Math.ceil((channels * depth) / 8))
  if (depth === 8) return data

  const values = allocateSamples(width * height * channels, 2 ** depth - 1)
  if (depth === 16) {
    for (let at = 0; at < values.length; at++) values[at] = (data[2 * at] << 8) | data[2 * at + 1]
    return values
  }
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) values[y * width + x] = packedValue(data, y * stride, x, depth)
  }
  return values
}
