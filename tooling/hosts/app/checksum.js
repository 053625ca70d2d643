// One number for the bits of many results. Hosts that run the same back end must agree on it.

import { plan } from '@flotkit/core'
import { dctPlugin } from '@flotkit/dct'
import { dft, fftn, ifftn, irfftn, magnitude, rfftn } from '@flotkit/dft'
import { dstPlugin } from '@flotkit/dst'
import { haar } from '@flotkit/haar'
import { hadamard } from '@flotkit/hadamard'
import { hartley } from '@flotkit/hartley'
import { imdct, mdct, mdctTransform } from '@flotkit/mdct'
import { convert, noise, NORMS } from '@flotkit/test-reference'
import { countCompiles } from './compiles.js'

const ANY_LENGTH = [...dctPlugin.transforms, ...dstPlugin.transforms, dft, hartley]

const LENGTHS = [7, 16, 45, 257, 289, 347, 544, 1000, 1024]
const LAYOUTS = [{ shape: [12, 40] }, { shape: [16, 24], block: [8, 8] }]

/** What those lengths are there to reach. */
const ALGORITHMS = [
  /mixed-radix/,
  /^ *Rader/m,
  /real Rader/,
  /symmetric Rader/,
  /symmetric FFT/,
  /Bluestein/,
  /FFT of 17 × 17/,
  /FFT of \d+ × 17/,
  /Makhoul/,
  /about the centre/,
  /half the length/,
  /between permutations/,
  /whole extension/,
]

const CASES = [
  ...ANY_LENGTH.flatMap((transform) =>
    [...LENGTHS.map((length) => ({ shape: [length] })), ...LAYOUTS].map((layout) => ({ transform, layout })),
  ),
  ...[haar, hadamard].flatMap((transform) =>
    [[8], [2048], [32, 64]].map((shape) => ({ transform, layout: { shape } })),
  ),
  { transform: mdctTransform, layout: { shape: [360], block: [120] } },
  // Too large for the cache, so the engine takes them in pieces.
  ...[[2 ** 17], [300, 500]].map((shape) => ({ transform: dctPlugin.transforms[1], layout: { shape } })),
]

/** Every plan is hot well before it has transformed this many elements. */
const HOT_ELEMENTS = 2e7

/** FNV-1a, a word at a time, with the high bits folded down so that a change in them is not lost. */
function mix(hash, result) {
  if (result.re) return mix(mix(hash, result.re), result.im)
  for (const word of new Uint32Array(result.buffer)) {
    hash = Math.imul(hash ^ word, 16_777_619)
    hash ^= hash >>> 15
  }
  return hash >>> 0
}

const sizeOf = (shape) => shape.reduce((a, b) => a * b)

/** Runs a plan until it has code of its own, and tells whether it got that. */
function heat(run, size) {
  return (
    countCompiles((compiled) => {
      for (let done = 0; done < HOT_ELEMENTS && compiled() === 0; done += size) run()
    }) > 0
  )
}

function mixOneShots(hash, Floats, backend) {
  for (const shape of [[90], [347], [9, 20]]) {
    const x = convert(Floats, noise(sizeOf(shape)))
    const bins = rfftn(x, { shape, backend })
    const halved = [...shape.slice(0, -1), (shape.at(-1) >> 1) + 1]
    const back = irfftn(bins, { shape: halved, s: shape, backend })
    const whole = [fftn, ifftn].map((transform) => transform(x, { shape, backend }))
    hash = [bins, back, magnitude(bins), ...whole].reduce(mix, hash)
  }
  for (const window of ['sine', 'vorbis', { kbd: 4 }]) {
    const options = { size: 120, window, backend }
    const frames = mdct(convert(Floats, noise(300)), options)
    hash = [frames, imdct(frames, { ...options, n: 300 })].reduce(mix, hash)
  }
  return hash
}

/** The checksum in one precision. One plan in `heatEvery`, or none for 0, is also made hot, and must then give the same bits. */
export function checksum({ precision, Floats }, { backend, heatEvery = 7 } = {}) {
  let hash = mixOneShots(2_166_136_261, Floats, backend)
  let algorithms = ''
  let [tried, heated] = [0, 0]
  CASES.forEach(({ transform, layout }, i) => {
    const planned = plan(transform, { ...layout, norm: NORMS[i % 4], precision, backend })
    const size = sizeOf(layout.shape)
    const x = convert(Floats, planned.complex ? { re: noise(size, 1), im: noise(size, 2) } : noise(size))
    const run = i % 3 === 0 ? planned.inverse : planned.forward
    const out = run(x)
    const cold = mix(hash, out)
    if (planned.backend === 'wasm' && heatEvery > 0 && i % heatEvery === 0) {
      tried++
      if (heat(() => run(x, out), size)) heated++
      if (mix(hash, run(x)) !== cold) throw new Error(`${transform.id} of ${layout.shape} changed its bits when hot.`)
    }
    // Noise gives no zeros, and a zero has a sign.
    const silence = new Floats(size)
    hash = mix(cold, run(planned.complex ? { re: silence, im: silence } : silence))
    algorithms += `${planned.describe()}\n`
  })
  // A few plans are born with code of their own.
  if (heated < tried / 2) throw new Error(`Only ${heated} of ${tried} plans became hot.`)
  const missed = ALGORITHMS.filter((pattern) => !pattern.test(algorithms))
  if (missed.length > 0) throw new Error(`The checksum does not reach ${missed.join(', ')}.`)
  return hash.toString(16)
}
