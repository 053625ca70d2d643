import { decode, DEFAULT_QUALITY, encodeImage, encodeSound, isFlot, readHeader } from '@flotkit/codec'
import { createRegistry, defineTransform } from '@flotkit/core'
import { thrown } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'
import { BACKENDS, cosines, distance, picture, random, recording, registry, transform } from './media'

const PLENTY = 10 ** 7
const meanSquare = (a, b) => Array.from(a).reduce((sum, value, i) => sum + (value - (b?.[i] ?? 0)) ** 2, 0) / a.length

describe('images', () => {
  test.each([
    [1, 1, 1, 255],
    [1, 70, 3, 255],
    [70, 1, 2, 255],
    [2, 3, 4, 1],
    [33, 31, 3, 65535],
    [45, 50, 1, 1000],
    [515, 5, 3, 255],
    [6, 1030, 1, 15],
  ])('%i×%i×%i with peak %i comes back in its shape, and exactly given room', (width, height, channels, peak) => {
    const image = picture(width, height, channels, peak)
    const exact = encodeImage(image, { transform, maxBytes: PLENTY })
    expect(decode(exact.data, registry)).toEqual({ kind: 'image', ...image })
    expect(exact.psnr).toBe(Infinity)

    const lossy = encodeImage(image, { transform })
    const { samples } = decode(lossy.data, registry)
    expect(samples).toEqual(lossy.decoded.samples)
    const colours = (values) => values.filter((_, i) => channels % 2 === 1 || (i + 1) % channels > 0)
    expect(lossy.psnr).toBeCloseTo(
      10 * Math.log10(peak ** 2 / meanSquare(colours(image.samples), colours(samples))),
      10,
    )
    expect(lossy.psnr).toBeGreaterThan(30)
    expect(lossy.bitsPerSample).toBe((8 * lossy.data.length) / (width * height * channels))
    expect(readHeader(lossy.data)).toEqual(lossy.header)
    expect(lossy.header).toMatchObject({ kind: 'image', version: 2, transform: 'dct-2', width, height, channels, peak })
  })

  test('full-scale 16-bit noise comes back exactly', () => {
    const next = random(3)
    const samples = Uint16Array.from({ length: 40 * 40 * 4 }, () => (next() < 0.5 ? 0 : 65535))
    const { data } = encodeImage(
      { width: 40, height: 40, channels: 4, peak: 65535, samples },
      { transform, maxBytes: PLENTY },
    )
    expect(decode(data, registry).samples).toEqual(samples)
  })

  test('an opaque alpha stays opaque, and grey stored as colour stays grey and costs little more', () => {
    const grey = picture(96, 96)
    const samples = Uint8Array.from({ length: 4 * 96 * 96 }, (_, i) => (i % 4 === 3 ? 255 : grey.samples[i >> 2]))
    const { decoded, psnr } = encodeImage({ ...grey, channels: 4, samples }, { transform, maxBytes: 1000 })
    expect(decoded.samples.filter((_, i) => i % 4 === 3)).toEqual(new Uint8Array(96 * 96).fill(255))
    const channel = (c) => decoded.samples.filter((_, i) => i % 4 === c)
    expect(distance(channel(0), channel(2))).toBeLessThanOrEqual(1)
    expect(psnr).toBeGreaterThan(encodeImage(grey, { transform, maxBytes: 900 }).psnr)
  })

  test('a higher quality gives a larger file and a higher PSNR', () => {
    const results = [1, 20, 50, DEFAULT_QUALITY, 90, 100].map((quality) =>
      encodeImage(picture(64, 64), { transform, quality }),
    )
    results.slice(1).forEach((result, i) => {
      expect(result.data.length).toBeGreaterThan(results[i].data.length)
      expect(result.psnr).toBeGreaterThan(results[i].psnr)
    })
  })

  test('chosen blocks beat fixed ones, and the DCT-2 beats the DST-2, at equal size', () => {
    const at = (options) =>
      encodeImage(picture(128, 128, 1, 255, 0), { transform, maxBytes: 700, predict: false, ...options }).psnr
    expect(at({})).toBeGreaterThan(Math.max(at({ block: 8 }), at({ block: 32 })) + 1)
    expect(at({})).toBeGreaterThan(at({ transform: registry.get('dst-2') }) + 3)
  })

  test('plain arrays and views are taken, and the input is left alone', () => {
    const image = picture(20, 20, 3)
    const { data } = encodeImage(image, { transform })
    const backwards = { data: image.samples.toReversed(), shape: [20, 20, 3], stride: [-60, -3, -1], offset: 1199 }
    for (const samples of [[...image.samples], backwards]) {
      expect(encodeImage({ ...image, samples }, { transform }).data).toEqual(data)
    }
    expect(image).toEqual(picture(20, 20, 3))
  })
})

describe('sound', () => {
  test.each([
    [0, 2, 16],
    [1, 1, 16],
    [3, 300, 8],
    [777, 2, 16],
    [1500, 11, 12],
    [100, 1, 24],
  ])('%i frames of %i channels at %i bits come back exactly given room', (frames, channels, bitDepth) => {
    const sound = recording(frames, channels, bitDepth)
    const { data, header, snr } = encodeSound(sound, { transform, maxBytes: PLENTY })
    const { samples, ...format } = decode(data, registry)
    expect(format).toEqual({ kind: 'sound', sampleRate: 8000, channels, bitDepth })
    expect(distance(samples, sound.samples)).toBe(0)
    expect(header.frames).toBe(frames)
    expect(snr).toBe(Infinity)
  })

  test.each([1e-20, 1, 1e20])('floats of size %d are coded alike, and the SNR is that of the decoder', (scale) => {
    const sound = recording(2000, 2)
    const samples = sound.samples.map((value) => value * scale)
    const result = encodeSound({ ...sound, samples }, { transform })
    const decoded = decode(result.data, registry)
    expect(decoded).toEqual(result.decoded)
    expect(result.snr).toBeCloseTo(10 * Math.log10(meanSquare(samples) / meanSquare(samples, decoded.samples)), 10)
    expect(result.snr).toBeCloseTo(encodeSound(sound, { transform }).snr, 1)
    expect(result.snr).toBeGreaterThan(35)
  })

  test('silence stays silent, and a full-scale square wave stays in range', () => {
    const silence = encodeSound({ sampleRate: 8000, channels: 1, samples: new Float32Array(50_000) }, { transform })
    expect(decode(silence.data, registry).samples).toEqual(new Float32Array(50_000))
    const samples = Float32Array.from({ length: 999 }, (_, t) => (t % 50 < 25 ? 1 : -1))
    const { decoded } = encodeSound(
      { sampleRate: 8000, channels: 1, bitDepth: 16, samples },
      { transform, quality: 30 },
    )
    expect([Math.min(...decoded.samples), Math.max(...decoded.samples)]).toEqual([-1, 1 - 2 ** -15])
  })
})

describe('transforms', () => {
  const own = [
    defineTransform({ id: 'only-basis', basis: cosines }),
    defineTransform({ id: 'only-five', basis: cosines, lengths: { description: '5', includes: (n) => n === 5 } }),
    defineTransform({ id: 'only-100', basis: cosines, lengths: { description: '100', includes: (n) => n === 100 } }),
  ]
  const all = createRegistry(
    registry.list().filter(({ orthogonal }) => orthogonal !== false),
    own,
  )

  test.each(all.list().map(({ id }) => id))('%s codes on one back end and decodes on the other', (id) => {
    const [image, sound] = [picture(13, 9), recording(60, 1, 16)]
    const options = { transform: all.get(id), quality: 100 }
    const coded = [encodeImage(image, options), encodeSound(sound, options)]
    for (const { data, decoded } of coded) expect(decode(data, all, { backend: 'js' })).toEqual(decoded)
    expect(Math.min(coded[0].psnr, coded[1].snr)).toBeGreaterThan(54)
  })

  test.each(BACKENDS)('fixed blocks of any shape are kept on %s', (backend) => {
    for (const block of [
      [8, 8],
      [3, 7],
      [1, 64],
      [16, 1],
      [50, 50],
    ]) {
      const { data, header, psnr } = encodeImage(picture(40, 30), { transform, block, backend, quality: 100 })
      expect(header).toMatchObject({ block, adaptive: false })
      expect(distance(decode(data, registry).samples, picture(40, 30).samples)).toBeLessThanOrEqual(2)
      expect(psnr).toBeGreaterThan(54)
    }
  })
})

describe('maxBytes', () => {
  test.each([100, 333, 1000, 4000])('%i is never passed, and nearly reached', (maxBytes) => {
    for (const { data, decoded } of [
      encodeImage(picture(96, 80, 3), { transform, maxBytes }),
      encodeSound(recording(6000, 1, 16), { transform, maxBytes }),
    ]) {
      expect(data.length).toBeLessThanOrEqual(maxBytes)
      expect(data.length).toBeGreaterThan(0.94 * maxBytes)
      expect(decode(data, registry)).toEqual(decoded)
    }
  })

  test('too few is an error that names a size that works', () => {
    const image = picture(50, 50, 3)
    const error = thrown(() => encodeImage(image, { transform, maxBytes: 10 }))
    expect(error.code).toBe('ERR_MAX_BYTES')
    const maxBytes = Number(/has (\d+) bytes/.exec(error.message)[1])
    expect(encodeImage(image, { transform, maxBytes }).data.length).toBeLessThanOrEqual(maxBytes)
  })

  test('holds for a signal so long that its step is first estimated from a sample', () => {
    const image = picture(13_000, 2)
    const { data } = encodeImage(image, { transform, maxBytes: 5000 })
    expect(data.length).toBeLessThanOrEqual(5000)
    expect(data.length).toBeGreaterThan(4900)
    expect(thrown(() => encodeImage(image, { transform, maxBytes: 0 })).code).toBe('ERR_MAX_BYTES')
  })
})

describe('calls', () => {
  test('progress rises to 1', () => {
    const image = picture(1100, 8)
    const runs = [
      (onProgress) => encodeImage(image, { transform, onProgress }),
      (onProgress) => encodeImage(image, { transform, maxBytes: 900, onProgress }),
      (onProgress) => encodeSound(recording(0), { transform, onProgress }),
      (onProgress) => encodeSound(recording(900), { transform, maxBytes: 300, onProgress }),
      (onProgress) => decode(encodeImage(image, { transform }).data, registry, { onProgress }),
    ]
    for (const run of runs) {
      const seen = []
      run((fraction) => seen.push(fraction))
      expect(seen).toEqual(seen.toSorted((a, b) => a - b))
      expect(seen.at(-1)).toBe(1)
    }
  })

  test('a result owes nothing to other calls, before it, after it or within it', () => {
    const image = picture(600, 20, 3)
    const first = encodeImage(image, { transform })
    const copy = structuredClone(first)
    const other = () => encodeImage(picture(600, 20, 3, 255, 0.3), { transform })
    other()
    expect(first).toEqual(copy)
    expect(encodeImage(image, { transform, onProgress: other })).toEqual(copy)
    expect(decode(first.data, registry, { onProgress: other })).toEqual(copy.decoded)
  })

  test('a file inside a larger buffer reads as a copy does', () => {
    const { data, decoded } = encodeImage(picture(9, 9), { transform })
    const inside = Uint8Array.of(7, ...data, 7).subarray(1, -1)
    expect([isFlot(inside), isFlot(inside.subarray(1))]).toEqual([true, false])
    expect(decode(inside, registry)).toEqual(decoded)
  })
})
