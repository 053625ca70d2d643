import type { Image } from '@flotkit/io'
import { markdownTable } from 'markdown-table'
import { Curve } from './curves'
import { asPictureCodec, ours, REGISTRY, type Build } from './ours'
import { HEVC, runX265 } from './programs'

const RATES = [0.25, 1]
const TARGETS = { encoding: 1, decoding: 1.5 }

/** One call is long, so a few rounds are enough. Finding the settings has warmed the code up. */
const ENCODING_ROUNDS = 2
const DECODING_ROUNDS = 6

function timed(work: () => unknown): () => number {
  return () => {
    const start = performance.now()
    work()
    return (performance.now() - start) / 1000
  }
}

/** The two take turns, so that a slow spell of the machine falls on both. Gives the best seconds of the first, and the ratio. */
function duel(rounds: number, own: () => number, rival: () => number): { seconds: number; ratio: number } {
  let [seconds, theirs] = [Infinity, Infinity]
  for (let round = 0; round < rounds; round++) [seconds, theirs] = [Math.min(seconds, own()), Math.min(theirs, rival())]
  return { seconds, ratio: seconds / theirs }
}

/** The time to encode beside x265's, and to decode beside the baseline's, all at the PSNR that x265 reaches. */
export function pictureSpeed(images: Map<string, Image>, baseline: Build): string {
  const builds = [ours(), baseline]
  const cases = [...images].flatMap(([name, image]) => {
    const hevc = new Curve(HEVC, image)
    const curves = builds.map((build) => new Curve(asPictureCodec(build), image))
    return RATES.map((rate) => {
      const { setting: qp, decibels } = hevc.nearRate(rate)
      const [encode, encodeOld] = builds.map(({ codec, options }, i) => {
        const quality = curves[i].nearQuality(decibels).setting
        return (): Uint8Array => codec.encodeImage(image, { ...options, quality }).data
      })
      const [file, oldFile] = [encode(), encodeOld()]
      const decode = ({ codec }: Build, data: Uint8Array): (() => number) => timed(() => codec.decode(data, REGISTRY))
      const encoding = duel(ENCODING_ROUNDS, timed(encode), () => runX265(image, qp).seconds)
      return {
        name,
        rate,
        encoding,
        decoding: duel(DECODING_ROUNDS, decode(builds[0], file), decode(baseline, oldFile)),
      }
    })
  })

  const cell = ({ seconds, ratio }: ReturnType<typeof duel>): string =>
    `${(1000 * seconds).toFixed(0)} (${ratio.toFixed(2)}×)`
  const verdicts = (['encoding', 'decoding'] as const).map((direction) => {
    const ratios = cases.map((each) => each[direction].ratio)
    const typical = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
    const verdict = `target ${TARGETS[direction]}: ${typical <= TARGETS[direction] ? 'met' : 'MISSED'}`
    return `Time of ${direction}: ${typical.toFixed(2)}× in the geometric mean (${verdict}), and ${Math.max(...ratios).toFixed(2)}× at worst.`
  })
  return [
    `Milliseconds on one thread, once warm. The ratio is to x265 for encoding, and to "${baseline.name}" for decoding.`,
    markdownTable([
      ['Image', 'Bits a pixel', 'Encoding', 'Decoding'],
      ...cases.map(({ name, rate, encoding, decoding }) => [name, `${rate}`, cell(encoding), cell(decoding)]),
    ]),
    ...verdicts,
  ].join('\n\n')
}
