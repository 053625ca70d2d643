import { createRegistry, defineTransform } from '@flotkit/core'
import { dctPlugin } from '@flotkit/dct'
import { dstPlugin } from '@flotkit/dst'
import { haarPlugin } from '@flotkit/haar'
import { hadamardPlugin } from '@flotkit/hadamard'
import { hartleyPlugin } from '@flotkit/hartley'

export const registry = createRegistry(dctPlugin, dstPlugin, haarPlugin, hadamardPlugin, hartleyPlugin)
export const cosines = (k, length) =>
  Array.from({ length }, (_, n) => Math.cos((Math.PI * k * (2 * n + 1)) / (2 * length)))

/** Plugins that a decoder cannot generate: a coarse integer DCT, and a DCT-4 lapped with the window of Vorbis. */
export const skewed = defineTransform({
  id: 'skewed',
  basis: (k, length) => cosines(k, length).map((value) => Math.round(7 * value)),
  lengths: { description: '4 or 8', includes: (length) => length === 4 || length === 8 },
  orthogonal: false,
})
const rise = (i, width) => Math.sin((Math.PI / 2) * Math.sin((Math.PI * (i + 0.5)) / (2 * width)) ** 2)
export const lapped = defineTransform({
  ...registry.get('dct-4'),
  id: 'lapped',
  overlap: { window: (width) => Array.from({ length: width }, (_, i) => rise(i, width)) },
})
registry.register([skewed, lapped])

export const transform = registry.get('dct-2')
export const BACKENDS = ['wasm', 'js'] as const

/** Seeded numbers in [0, 1). */
export function random(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

/** A slope, a disc, stripes and some noise, in channels that resemble each other. */
export function picture(width, height, channels = 1, peak = 255, grain = 0.04) {
  const next = random(1)
  const samples = (peak > 255 ? Uint16Array : Uint8Array).from({ length: width * height * channels }, (_, i) => {
    const [c, x, y] = [i % channels, Math.floor(i / channels) % width, Math.floor(i / channels / width)]
    const disc = Math.hypot(x / width - 0.4, y / height - 0.5) < 0.3 ? 0.5 - 0.15 * c : 0
    const stripes = x > 0.75 * width && y < 40 ? 0.12 * Math.sin(0.9 * x + 0.3 * y) : 0
    return Math.round(peak * (0.15 + (0.1 * (x + c * y)) / (width + 3 * height) + disc + stripes + grain * next()))
  })
  return { width, height, channels, peak, samples }
}

/** The picture with its last channel replaced by a function of x and y. */
export function withAlpha(image, alpha) {
  const { width, channels, samples } = image
  const at = (pixel) => alpha(pixel % width, Math.floor(pixel / width))
  return { ...image, samples: samples.map((value, i) => ((i + 1) % channels ? value : at(Math.floor(i / channels)))) }
}

/** Rings, whose edges run in every direction, in colours that change with the brightness. */
export function rings(width, height, channels = 1) {
  const samples = Uint8Array.from({ length: width * height * channels }, (_, i) => {
    const [c, x, y] = [i % channels, Math.floor(i / channels) % width, Math.floor(i / channels / width)]
    const tint = [1, x < width / 2 ? 0.9 : 0.3, y < height / 2 ? 0.2 : 0.8, 1][c]
    return Math.round(128 + 100 * tint * Math.tanh(3 * Math.sin(Math.hypot(x - 0.45 * width, y - 0.55 * height) / 2.5)))
  })
  return { width, height, channels, peak: 255, samples }
}

/** A gliding tone with an overtone, a click and some noise, on the grid of `bitDepth` if there is one. */
export function recording(frames, channels = 1, bitDepth = undefined, grain = 0.002) {
  const next = random(2)
  const scale = 2 ** (bitDepth - 1)
  const samples = Float64Array.from({ length: frames * channels }, (_, i) => {
    const [c, t] = [i % channels, Math.floor(i / channels)]
    const tone = 0.4 * Math.sin(0.07 * t + 2e-6 * t * t) + 0.1 * Math.sin(0.31 * t + c)
    const value = tone / (1 + (c % 3)) + (t === 300 ? 0.4 : 0) + grain * next()
    return bitDepth ? Math.round(value * scale) / scale + 0 : Math.fround(value)
  })
  return { sampleRate: 8000, channels, ...(bitDepth && { bitDepth }), samples }
}

/** The largest difference between two arrays of one length. */
export function distance(a, b) {
  if (a.length !== b.length) return Infinity
  let most = 0
  for (let i = 0; i < a.length; i++) most = Math.max(most, Math.abs(a[i] - b[i]))
  return most
}
