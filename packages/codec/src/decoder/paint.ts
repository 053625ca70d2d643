import { mixingMatrix } from '../channel-mix'
import type { FileHeader } from '../file/header'
import type { DecodedImage } from '../media'
import type { FramedPlane } from './deblock'
import { ROUNDING } from './rounding'

interface Target extends DecodedImage {
  /** The largest value of a colour. */
  readonly ceiling: number
}

/** Turns the planes of a panel back into channels, and rounds them into the image. */
export function paint(image: DecodedImage, planes: FramedPlane[], { offsets, rotations, headroom }: FileHeader): void {
  const { panel, origin, stride } = planes[0]
  const matrix = mixingMatrix(planes.length, rotations)
  // For each channel: its offset, and the weight of each of four planes, of which those that are missing get 0.
  const mix = offsets.map((offset, c) =>
    Float64Array.of(offset + ROUNDING, ...[0, 1, 2, 3].map((p) => matrix[p]?.[c] ?? 0)),
  )
  const sources = [0, 1, 2, 3].map((p) => (planes[p] ?? planes[0]).samples)
  const target = { ...image, ceiling: image.peak - headroom }
  const paintRow = planes.length === 3 ? paintColourRow : paintAnyRow
  for (let y = 0; y < panel.height; y++) {
    const to = ((panel.top + y) * image.width + panel.left) * image.channels
    paintRow(target, to, sources, origin + y * stride, panel.width, mix)
  }
}

function paintAnyRow(
  image: Target,
  to: number,
  sources: Float64Array[],
  from: number,
  count: number,
  mix: Float64Array[],
): void {
  const { samples, channels } = image
  const [p0, p1, p2, p3] = sources
  for (let channel = 0; channel < mix.length; channel++) {
    const peak = channels % 2 === 0 && channel === channels - 1 ? image.peak : image.ceiling
    const m = mix[channel]
    for (let i = from, at = to + channel; i < from + count; i++, at += channels) {
      samples[at] = clip(m[0] + m[1] * p0[i] + m[2] * p1[i] + m[3] * p2[i] + m[4] * p3[i], peak)
    }
  }
}

/** The usual case, in one pass in place of three. */
function paintColourRow(
  image: Target,
  to: number,
  sources: Float64Array[],
  from: number,
  count: number,
  mix: Float64Array[],
): void {
  const { samples, channels, ceiling: peak } = image
  const [p0, p1, p2] = sources
  const { 0: r, 1: r0, 2: r1, 3: r2 } = mix[0]
  const { 0: g, 1: g0, 2: g1, 3: g2 } = mix[1]
  const { 0: b, 1: b0, 2: b1, 3: b2 } = mix[2]
  for (let i = from; i < from + count; i++, to += channels) {
    const x = p0[i]
    const y = p1[i]
    const z = p2[i]
    samples[to] = clip(r + r0 * x + r1 * y + r2 * z, peak)
    samples[to + 1] = clip(g + g0 * x + g1 * y + g2 * z, peak)
    samples[to + 2] = clip(b + b0 * x + b1 * y + b2 * z, peak)
  }
}

function clip(value: number, peak: number): number {
  return value < 0 ? 0 : value > peak ? peak : value | 0
}
