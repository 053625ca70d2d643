import { decode, encodeImage, encodeSound } from '@flotkit/codec'
import { createRegistry, defineTransform } from '@flotkit/core'
import { thrown } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'
import { distance, lapped, picture, random, recording, registry, rings, skewed, transform, withAlpha } from './media'

const NONE = new Map()
const channel = ({ samples, channels }, c) => samples.filter((_, i) => i % channels === c)

describe('pictures', () => {
  test.each([
    ['prediction', 1, { predict: false }, 1],
    ['the set of transforms', 1, { transform }, 0.2],
    ['borrowing', 3, { without: ['borrowing'] }, 1],
  ])('%s pays on edges, at equal size', (_, channels, without, leastGain) => {
    const image = rings(48, 48, channels)
    const rival = encodeImage(image, { quality: 50, block: 8, ...without })
    expect(encodeImage(image, { maxBytes: rival.data.length, block: 8 }).psnr).toBeGreaterThan(rival.psnr + leastGain)
  })

  test('the first of a pair runs down the columns', () => {
    // Each row is constant, which is a single coefficient to the DCT-2 and many to the DST-2.
    const next = random(5)
    const rows = Array.from({ length: 32 }, () => Math.round(255 * next()))
    const image = { ...picture(32, 32), samples: Uint8Array.from({ length: 1024 }, (_, i) => rows[i >> 5]) }
    const code = (down, across) => encodeImage(image, { transform: { down, across }, predict: false, block: 32 })
    const [right, wrong] = [code(registry.get('dst-2'), transform), code(transform, registry.get('dst-2'))]
    expect(right.header).toMatchObject({ transform: 'dst-2xdct-2', transforms: ['dst-2', 'dct-2'] })
    expect(right.data.length).toBeLessThan(wrong.data.length / 2)
  })

  test('a matrix that is not orthogonal is undone by its true inverse', () => {
    const image = picture(24, 16)
    const { data, decoded, psnr } = encodeImage(image, { transform: skewed, quality: 100 })
    expect(decode(data, registry)).toEqual(decoded)
    expect(psnr).toBeGreaterThan(52)
  })

  test('a peak sets the scale, and no colour comes back above it', () => {
    const narrow = { ...rings(32, 32), peak: 4095 }
    narrow.samples = Uint16Array.from(narrow.samples, (value) => (value > 128 ? 4095 : 0))
    const [own, wide] = [encodeImage(narrow, {}), encodeImage({ ...narrow, peak: 65535 }, { peak: 4095 })]
    expect(decode(wide.data, NONE)).toEqual({ ...own.decoded, peak: 65535 })
    expect(wide.psnr).toBe(own.psnr)
  })
})

describe('the registry', () => {
  test('is needed only for what the decoder cannot generate', () => {
    const image = picture(16, 16)
    const types = encodeImage(image, { transform: ['dct-5', 'dst-1', 'dst-8'].map((id) => registry.get(id)) })
    expect(types.header.needs).toEqual([])
    expect(decode(types.data, NONE)).toEqual(types.decoded)

    const mixed = encodeImage(image, { transform: [transform, registry.get('haar')] })
    expect(mixed.header).toMatchObject({ transform: 'dct-2', transforms: ['dct-2', 'haar'], needs: ['haar'] })
    expect(thrown(() => decode(mixed.data, NONE)).message).toMatch(/"haar".*plugin/)
  })

  test('is needed for another basis that has the id of a type', () => {
    const impostor = defineTransform({ id: 'dct-2', basis: registry.get('dct-4').basis })
    const { data, decoded, header } = encodeImage(picture(8, 8), { transform: impostor })
    expect(header.needs).toEqual(['dct-2'])
    expect(decode(data, createRegistry(impostor))).toEqual(decoded)
    expect(thrown(() => decode(data, registry)).code).toBe('ERR_FLOT_TRANSFORM')
  })

  test('must have the same window under the id of a lapped plugin', () => {
    const { data } = encodeSound(recording(100), { transform: lapped })
    const window = (width) => Array.from({ length: width }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * width)))
    const other = createRegistry(defineTransform({ ...lapped, overlap: { window } }))
    expect(thrown(() => decode(data, other)).message).toMatch(/another basis/)
  })
})

describe('alpha', () => {
  test.each([
    ['a hard mask', 4, 255, (x, y) => (Math.hypot(x - 20, y - 14) < 11 ? 255 : 0)],
    [
      'a soft edge',
      2,
      65535,
      (x, y) => Math.max(0, Math.min(65535, Math.round(9000 * (x - y) + 700 * Math.sin(x * y)))),
    ],
  ])('%s comes back exactly, at the lowest quality too', (_, channels, peak, alpha) => {
    const image = withAlpha(picture(40, 30, channels, peak), alpha)
    const { data, header } = encodeImage(image, { quality: 1 })
    expect(channel(decode(data, NONE), channels - 1)).toEqual(channel(image, channels - 1))
    expect(header.exactAlpha).toBe(true)
  })

  test('that is opaque leaves the figures of the colours as they are', () => {
    const rgb = picture(40, 30, 3)
    const samples = Uint8Array.from({ length: 4 * 1200 }, (_, i) => (i % 4 === 3 ? 255 : rgb.samples[i - (i >> 2)]))
    const [plain, opaque] = [encodeImage(rgb, {}), encodeImage({ ...rgb, channels: 4, samples }, {})]
    expect(opaque.psnr).toBe(plain.psnr)
    expect(opaque.data.length - plain.data.length).toBeLessThan(10)
  })

  test('that does not fit maxBytes is coded with loss, and the header says so', () => {
    const next = random(4)
    const image = withAlpha(picture(40, 30, 2), () => Math.floor(256 * next()))
    const { data, header, decoded } = encodeImage(image, { maxBytes: 300 })
    expect([data.length <= 300, header.exactAlpha]).toEqual([true, false])
    expect(decode(data, NONE)).toEqual(decoded)
  })
})

describe('sound', () => {
  const tones = (frames, channels) => ({
    sampleRate: 8000,
    channels,
    samples: Float64Array.from({ length: frames * channels }, (_, i) => {
      const [t, c] = [Math.floor(i / channels), i % channels]
      return [0.11, 0.29, 0.47].reduce((sum, pitch) => sum + 0.2 * Math.sin((pitch + 0.003 * c) * t + c), 0)
    }),
  })

  /** The squared jump of the error across every multiple of `spacing`, over its mean, in dB. */
  function jumpAtEdges({ samples, channels }, { decoded }, spacing) {
    const error = samples.map((value, i) => value - decoded.samples[i])
    const jumps = error.subarray(channels).map((value, i) => (value - error[i]) ** 2)
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length
    return 10 * Math.log10(mean(jumps.filter((_, i) => (Math.floor(i / channels) + 1) % spacing === 0)) / mean(jumps))
  }

  test('lapped blocks beat plain ones on tones, and do not click', () => {
    const sound = tones(8000, 1)
    const [mdct, dct] = [undefined, transform].map((chosen) =>
      encodeSound(sound, { transform: chosen, maxBytes: 700, block: 64 }),
    )
    expect(mdct.header.transform).toBe('mdct')
    expect(mdct.snr).toBeGreaterThan(dct.snr + 3)
    expect(jumpAtEdges(sound, dct, 64)).toBeGreaterThan(6)
    expect(jumpAtEdges(sound, mdct, 64)).toBeLessThan(2)
  })

  test('nor do they click where two panels meet', () => {
    // 256 channels make a panel of 1,024 frames.
    const sound = tones(1100, 256)
    const coded = encodeSound(sound, { quality: 30 })
    expect(jumpAtEdges(sound, coded, 1024)).toBeLessThan(2)
    expect(coded.snr).toBeGreaterThan(30)
  })

  test('lapped blocks of any size give the samples back, given room', () => {
    const sound = recording(700, 2, 16)
    for (const options of [{}, { block: 2 }, { block: 30 }, { transform: lapped }]) {
      const { data } = encodeSound(sound, { maxBytes: 10 ** 6, ...options })
      expect(distance(decode(data, registry).samples, sound.samples)).toBe(0)
    }
  })

  test('the trellis gains about 0.8 dB on noise', () => {
    const next = random(6)
    const samples = Float64Array.from(
      { length: 8192 },
      () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
    )
    // At high rates a bit for each sample is worth 6.02 dB.
    const merit = (without) => {
      const { snr, bitsPerSample } = encodeSound(
        { sampleRate: 8000, channels: 1, samples },
        { quality: 5, block: 256, without },
      )
      return snr - 6.02 * bitsPerSample
    }
    expect(merit([]) - merit(['trellis'])).toBeGreaterThan(0.6)
  })
})
