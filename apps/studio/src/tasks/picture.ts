import type { Image, Signal } from '@flotkit/io'

/** Pixels that the page can draw at no cost of its own. */
export interface Picture {
  readonly full: ImageBitmap
  /** For a large picture, a smooth copy that is small enough to draw whole. */
  readonly reduced?: ImageBitmap
}

const REDUCED_SIDE = 1024

async function toPicture(pixels: ImageData): Promise<Picture> {
  const full = await createImageBitmap(pixels)
  const scale = REDUCED_SIDE / Math.max(full.width, full.height)
  if (scale >= 1) return { full }
  const [resizeWidth, resizeHeight] = [full.width, full.height].map((side) => Math.ceil(side * scale))
  return { full, reduced: await createImageBitmap(full, { resizeWidth, resizeHeight, resizeQuality: 'medium' }) }
}

/** An image of any channel count and depth. */
export function imagePicture({ width, height, channels, peak, samples }: Image): Promise<Picture> {
  const pixels = new ImageData(width, height)
  const { data } = pixels
  const [scale, step] = [255 / peak, channels < 3 ? 0 : 1]
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    data[to] = scale * samples[from]
    data[to + 1] = scale * samples[from + step]
    data[to + 2] = scale * samples[from + 2 * step]
    data[to + 3] = channels % 2 === 0 ? scale * samples[from + channels - 1] : 255
  }
  return toPicture(pixels)
}

/** 256 colours, each as the four bytes of a pixel. */
export function palette(colourAt: (fraction: number) => { r: number; g: number; b: number }): Uint32Array {
  const colours = Array.from({ length: 256 }, (_, level) => colourAt(level / 255))
  return new Uint32Array(Uint8ClampedArray.from(colours.flatMap(({ r, g, b }) => [r, g, b, 255])).buffer)
}

/** Colours each pixel by a fraction from 0 to 1. A pixel whose fraction is NaN stays clear. */
export function paint(
  [height, width]: number[],
  colours: Uint32Array,
  fractionAt: (pixel: number) => number,
): Promise<Picture> {
  const pixels = new ImageData(width, height)
  const words = new Uint32Array(pixels.data.buffer)
  for (let pixel = 0; pixel < words.length; pixel++) {
    const fraction = fractionAt(pixel)
    if (!Number.isNaN(fraction)) words[pixel] = colours[Math.max(0, Math.min(255, 255 * fraction + 0.5)) | 0]
  }
  return toPicture(pixels)
}

/** From black to white. */
export const GREYS = palette((fraction) => ({ r: 255 * fraction, g: 255 * fraction, b: 255 * fraction }))

/** The grey scale of a signal: from 0 to its peak, or over its range if it has none. */
export function greyScale({ samples, peak }: Signal): { black: number; range: number } {
  const black = peak ? 0 : samples.reduce((a, b) => Math.min(a, b))
  return { black, range: (peak ?? samples.reduce((a, b) => Math.max(a, b))) - black || 1 }
}

/** Values on the grey scale of a signal. */
export function greyPicture(signal: Signal, values = signal.samples): Promise<Picture> {
  const { black, range } = greyScale(signal)
  return paint(signal.shape, GREYS, (pixel) => (values[pixel] - black) / range)
}
