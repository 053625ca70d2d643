// geotiff finds a page's strips or tiles and puts them together. It undoes prediction in little-endian order whatever the
// file's, and its JPEG decoder is not libjpeg. So it is given a decoder that mends both.

import { unzlibSync } from 'fflate/browser'
import { decompress as expandZstd } from 'fzstd'
import { getDecoder, type GeoTIFFImage, type Pool } from 'geotiff'
import { concatenate } from '../bytes'
import { requireWebAssembly } from '../embedded-wasm'
import { damaged } from '../errors'
import { unreadable } from '../formats/others'
import { describeJpeg } from './jpeg-markers'
import { expandLzw, expandPackBits } from './tiff-compressions'

/** Values of the Compression tag. */
export const COMPRESSION = { none: 1, lzw: 5, jpeg: 7, deflate: 8, packBits: 32773, oldDeflate: 32946, zstd: 50000 }

const OTHER_COMPRESSIONS: Record<number, string> = {
  2: 'CCITT fax',
  3: 'CCITT fax',
  4: 'CCITT fax',
  6: 'old-style JPEG',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50001: 'WebP',
}

const inflate = (input: Uint8Array, out: Uint8Array): Uint8Array => unzlibSync(input, { out })

const EXPANDERS: Record<number, (input: Uint8Array, output: Uint8Array) => Uint8Array> = {
  [COMPRESSION.lzw]: expandLzw,
  [COMPRESSION.packBits]: expandPackBits,
  [COMPRESSION.deflate]: inflate,
  [COMPRESSION.oldDeflate]: inflate,
  // geotiff's decoder fetches its WebAssembly, which a content security policy forbids.
  [COMPRESSION.zstd]: (input) => expandZstd(input),
}

const [INTEGER_PREDICTOR, FLOAT_PREDICTOR] = [2, 3]
const REVERSED_BITS = 2

/** No compression in use expands by more than this, so a small file cannot ask for a huge picture. */
const MOST_EXPANSION = 2 ** 15

type Parameters = { predictor: number; JPEGTables?: Uint8Array }
interface Layout {
  compression: number
  blockBytes: number
  /** The size of a sample whose bytes have to be turned round, or 1. */
  reversed: number
}

type Decode = (block: ArrayBuffer) => Promise<ArrayBufferLike>

/** A page's samples, with each pixel's channels side by side. */
export async function readSamples(page: GeoTIFFImage, fileBytes: number): Promise<ArrayLike<number>> {
  const compression = Number(page.fileDirectory.getValue('Compression') ?? COMPRESSION.none)
  await checkLayout(page, compression, fileBytes)
  const isBigEndian = !page.littleEndian
  const layout = {
    compression,
    blockBytes: blockBytesOf(page),
    reversed: isBigEndian ? page.getBitsPerSample() / 8 : 1,
  }
  const bindParameters = (_: number, parameters: Parameters): { decode: Decode } => ({
    decode: (block) =>
      compression === COMPRESSION.jpeg
        ? decodeJpeg(block, parameters.JPEGTables, page)
        : decodeBlock(block, layout, parameters),
  })
  page.littleEndian = true
  const samples = await page.readRasters({ interleave: true, pool: { bindParameters } as unknown as Pool })
  // A view without the fields that geotiff adds.
  return samples.subarray()
}

async function checkLayout(page: GeoTIFFImage, compression: number, fileBytes: number): Promise<void> {
  const refuse = (name: string): never => {
    throw unreadable(name, 'magick FILE -compress none out.tif')
  }
  if (!Object.values(COMPRESSION).includes(compression)) {
    refuse(`a TIFF with ${OTHER_COMPRESSIONS[compression] ?? `type ${compression}`} compression`)
  }
  if ((await page.fileDirectory.loadValue('FillOrder')) === REVERSED_BITS)
    refuse('a TIFF with its bits in reverse order')
  const [bits, format, channels] = [page.getBitsPerSample(), page.getSampleFormat(), page.getSamplesPerPixel()]
  const allowed = { 1: bits <= 16 || bits === 32, 2: [8, 16, 32].includes(bits), 3: [16, 32, 64].includes(bits) }[
    format
  ]
  if (!allowed) refuse(`a TIFF with ${bits}-bit samples of format ${format}`)
  const predictor = await page.fileDirectory.loadValue('Predictor')
  if (bits === 64 && predictor === INTEGER_PREDICTOR) refuse('a TIFF of doubles with the predictor for integers')
  if (page.getBitsPerSample(channels - 1) !== bits) refuse('a TIFF whose channels differ in depth')

  const [width, height] = [page.getWidth(), page.getHeight()]
  const blocks = Math.ceil(width / page.getTileWidth()) * Math.ceil(height / page.getTileHeight())
  const expansion = compression === COMPRESSION.none ? 1 : MOST_EXPANSION
  const bytes = Math.max((width * height * channels * bits) / 8, blockBytesOf(page))
  if (!(bytes <= fileBytes * expansion && blocks <= fileBytes)) {
    throw damaged('TIFF', `${fileBytes} bytes cannot hold the ${width}×${height} pixels that its header claims`)
  }
}

function blockBytesOf(page: GeoTIFFImage): number {
  const channels = page.planarConfiguration === 1 ? page.getSamplesPerPixel() : 1
  return page.getTileHeight() * Math.ceil((page.getTileWidth() * channels * page.getBitsPerSample()) / 8)
}

/** Gives little-endian samples. */
async function decodeBlock(block: ArrayBuffer, layout: Layout, parameters: Parameters): Promise<ArrayBufferLike> {
  const { compression, blockBytes, reversed } = layout
  const expand = EXPANDERS[compression]
  const plain = expand ? expand(new Uint8Array(block), new Uint8Array(blockBytes)).slice().buffer : block
  // The predictor for floats has an order of its own.
  if ([2, 4, 8].includes(reversed) && parameters.predictor !== FLOAT_PREDICTOR)
    reverseEach(new Uint8Array(plain), reversed)
  return (await getDecoder(COMPRESSION.none, parameters as never)).decode(plain)
}

function reverseEach(bytes: Uint8Array, size: number): void {
  for (let start = 0; start + size <= bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low]
      bytes[low] = bytes[high]
      bytes[high] = byte
    }
  }
}

/** A block is a JPEG file without its tables, which are a JPEG file without a picture. */
async function decodeJpeg(
  block: ArrayBuffer,
  tables: Uint8Array | undefined,
  page: GeoTIFFImage,
): Promise<ArrayBufferLike> {
  const isRgb = page.fileDirectory.getValue('PhotometricInterpretation') === 2
  // Adobe's marker with a transform of 0 tells libjpeg that the components are not YCbCr.
  const adobe = isRgb ? [0xff, 0xee, 0, 14, 65, 100, 111, 98, 101, 0, 100, 0, 0, 0, 0, 0] : []
  const file = concatenate([
    Uint8Array.of(0xff, 0xd8, ...adobe),
    Uint8Array.from(tables ?? []).subarray(2, -2),
    new Uint8Array(block).subarray(2),
  ])
  const { width, height, components } = describeJpeg(file)
  if (width !== page.getTileWidth()) throw damaged('TIFF', 'one of its JPEG blocks has the wrong width')
  requireWebAssembly('a TIFF with JPEG compression')
  const { decompress } = await import('./libjpeg')
  const { samples, complaint } = await decompress(file, { width, height, channels: components.length })
  if (complaint) throw damaged('TIFF', `libjpeg says "${complaint}"`)
  return samples.buffer
}
