import { coefficientMagnitudes } from '@flotkit/analysis'
import { encodeImage } from '@flotkit/codec'
import { supportsLength } from '@flotkit/core'
import { toSignal, type Image } from '@flotkit/io'
import type { Context } from './context'
import { heatMap, type HeatMap } from './heat-map'
import { GREYS, imagePicture, paint, type Picture } from './picture'

interface Input {
  /** One transform, or a set from which each block chooses, as in `--transform`. */
  readonly transform: string
  /** Without one, the coder picks a size for each region. */
  readonly block?: number
  readonly quality?: number
  readonly maxBytes?: number
}

/** An image after the codec. */
export interface CodedImage {
  readonly transform: string
  readonly file: Blob
  readonly psnr: number
  readonly bitsPerPixel: number
  readonly rebuilt: Picture
  /** The largest error of each pixel's channels, times `errorGain`. */
  readonly error: Picture
  readonly errorGain: number
  readonly coefficients: HeatMap
  /** The side of the heat map's blocks. */
  readonly side: number
}

const ERROR_GAIN = 8
const USUAL_SIDE = 8
const DECADES = 3
/** The coder's share of the time. */
const CODING = 0.85

/** Compresses the image, and draws what the decoder returns. */
export async function codeImage({ transform: id, ...options }: Input, context: Context): Promise<CodedImage> {
  const image = context.content as Image
  const set = id.split(',').map((member) => context.registry.get(member))
  const [transform] = set
  const onProgress = (fraction: number): void => context.progress(CODING * fraction)
  const { data, decoded, header, psnr, bitsPerSample } = encodeImage(image, { ...options, transform: set, onProgress })

  const { samples, shape } = toSignal({ kind: 'image', ...image })
  const side = options.block ?? (supportsLength(transform, USUAL_SIDE) ? USUAL_SIDE : header.block[1])
  const magnitudes = coefficientMagnitudes(transform, samples, { shape, block: side })
  return {
    transform: id,
    file: new Blob([data]),
    psnr,
    bitsPerPixel: bitsPerSample * image.channels,
    rebuilt: await imagePicture(decoded),
    error: await errorPicture(image, decoded),
    errorGain: ERROR_GAIN,
    coefficients: await heatMap(magnitudes.values, magnitudes.shape, (1000 * image.peak) / 255, DECADES),
    side,
  }
}

function errorPicture({ samples, channels, width, height, peak }: Image, decoded: Image): Promise<Picture> {
  return paint([height, width], GREYS, (pixel) => {
    let largest = 0
    for (let at = pixel * channels; at < (pixel + 1) * channels; at++) {
      largest = Math.max(largest, Math.abs(samples[at] - decoded.samples[at]))
    }
    return (ERROR_GAIN * largest) / peak
  })
}
