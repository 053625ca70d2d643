import { allPairs, type BlockTransform } from '@flotkit/analysis'
import type { Transform } from '@flotkit/core'
import type { Figures } from '../coding'
import type { Chart } from '../pictures/chart'
import { counted, fixed } from '../terminal/numbers'
import type { Field, Row } from '../terminal/table'
import { RECORD_FIELDS, type Comparison, type Method, type Wishes } from './comparison'
import { findRates, type RateFinding } from './rate-finding'
import type { RateFlags } from './rate-options'
import { mean, qualityOf, rankEntries, type Entry, type Standing } from './rate-ranking'

type Point = [rate: number, decibels: number]

/** What `overall` needs of one transform on one input. */
interface Kept {
  rank: number
  files: Figures[]
  points: Point[]
}

const AT_ONE_SIZE: Field[] = [
  { key: 'bytes', heading: 'Bytes', decimals: 0 },
  { key: 'bitsPerSample', heading: 'Bits per sample', decimals: 3, unless: 'bitsPerPixel' },
  { key: 'bitsPerPixel', heading: 'Bits per pixel', decimals: 3 },
  { key: 'psnr', heading: 'PSNR (dB)', decimals: 2 },
  { key: 'snr', heading: 'SNR (dB)', decimals: 2 },
  { key: 'meanDb', heading: 'Mean (dB)', decimals: 2 },
]

const BD_RATE_NOTE = 'The BD-rate is how many percent more bytes a transform needs than the best, for the same quality.'

/** Ranks transforms by the quality of real .flot files of one size, or by their BD-rate over several sizes. */
export function byRate(transforms: BlockTransform[], flags: RateFlags, isDrawn: boolean): Method<RateFinding> {
  const candidates = flags.pairs ? allPairs(transforms as Transform[]) : transforms
  const { rates } = flags
  const isCurve = rates.length > 1
  const history: Map<string, Kept>[] = []
  let allIds: string[] = []
  const everCautioned = new Set<string>()
  const everSkipped = new Map<string, RateFinding['skipped'][number]>()

  /** The BD-rate, with the total bytes and the mean quality at each rate. */
  function curveRow({ bdRate, files }: Entry & Standing): Row {
    const atEach = rates.flatMap((rate, at) => [
      [`bytesAt${rate}`, files.reduce((sum, input) => sum + input[at].bytes, 0)],
      [`dbAt${rate}`, mean(files.map((input) => qualityOf(input[at])))],
    ])
    return { bdRate, ...Object.fromEntries(atEach) }
  }

  function pairsOf(ranked: (Entry & Standing)[]): Partial<Comparison> {
    if (!flags.pairs) return {}
    const best = Math.max(...ranked.map(({ meanDb }) => meanDb))
    const behind = new Map(ranked.map(({ id, meanDb }) => [id, meanDb === best ? 0 : best - meanDb]))
    const members = allIds.filter((_, at) => at % (Math.sqrt(allIds.length) + 1) === 0)
    const cells = allIds.map((name) => ({ name, behind: behind.get(name) }))
    return { isOfPairs: true, pairMap: { notes: ['By the PSNR of files of equal size.'], members, cells } }
  }

  function include({
    title,
    input,
    units,
    maxBytes,
    backend,
    notes,
    cautions,
    ids,
    records,
    skipped,
    previews,
  }: RateFinding): Comparison {
    const ranked = rankEntries(
      records.map(({ id, ranked, drawn }) => ({
        id,
        files: [ranked],
        points: drawn.map((figures): Point => [(8 * figures.bytes) / units, qualityOf(figures)]),
      })),
    )
    history.push(new Map(ranked.map(({ id, rank, files, points }) => [id, { rank, files: files[0], points }])))
    allIds = ids
    for (const caution of cautions) everCautioned.add(caution)
    for (const skip of skipped) everSkipped.set(skip.transform, skip)

    const [unit, measure] = input.kind === 'image' ? ['pixel', 'PSNR'] : ['sample', 'SNR']
    const rate = (8 * maxBytes[0]) / units
    const method = isCurve
      ? [`Each transform codes it at ${rates.join(', ')} bits per ${unit}, to the ${measure} shown.`, BD_RATE_NOTE]
      : [`Each transform codes it in at most ${counted(maxBytes[0], 'byte')} (${fixed(rate, 3)} bits per ${unit}).`]
    return {
      title,
      notes: [...method, ...notes],
      cautions,
      ...pairsOf(ranked),
      about: { input, ...(isCurve ? { rates } : { maxBytes: maxBytes[0] }), backend },
      results: ranked.map((entry) => ({
        rank: entry.rank,
        transform: entry.id,
        ...(isCurve ? curveRow(entry) : entry.files[0][0]),
      })),
      skipped,
      chart: chartOf(ranked, `Bits per ${unit}`, `${measure} (dB)`, isCurve ? undefined : rate),
      previews,
    }
  }

  function overall(): Comparison {
    const ids = allIds.filter((id) => history.every((input) => input.has(id)))
    const ranked = rankEntries(
      ids.map((id) => {
        const kept = history.map((input) => input.get(id)!)
        const ranks = kept.map(({ rank }) => rank)
        return { id, files: kept.map(({ files }) => files), ranks, points: meanCurve(kept.map(({ points }) => points)) }
      }),
    )
    const marker = flags.bytes || isCurve ? undefined : rates[0]
    return {
      title: `Overall: ${counted(history.length, 'file')}`,
      notes: ["The mean is of each image's PSNR and each sound's SNR.", ...(isCurve ? [BD_RATE_NOTE] : [])],
      cautions: [...everCautioned],
      ...pairsOf(ranked),
      about: isCurve ? { rates } : {},
      results: ranked.map((entry) => ({
        rank: entry.rank,
        transform: entry.id,
        ...(isCurve
          ? curveRow(entry)
          : { bytes: entry.files.reduce((sum, [{ bytes }]) => sum + bytes, 0), meanDb: entry.meanDb }),
        wins: entry.ranks.filter((rank) => rank === 1).length,
        meanRank: mean(entry.ranks),
      })),
      skipped: [...everSkipped.values()],
      chart: chartOf(ranked, 'Bits per pixel or sample', 'Mean PSNR or SNR (dB)', marker),
      previews: [],
    }
  }

  const overRates: Field[] = [
    { key: 'bdRate', heading: 'BD-rate (%)', decimals: 2 },
    ...rates.map((rate) => ({ key: `dbAt${rate}`, heading: `dB at ${rate}`, decimals: 2 })),
  ]
  const figures = isCurve ? overRates : AT_ONE_SIZE
  const measure = (file: string, wishes: Wishes): Promise<RateFinding> =>
    findRates(file, candidates, flags, isDrawn, wishes)
  return {
    fields: [
      { key: 'rank', heading: 'Rank', decimals: 0 },
      { key: 'transform', heading: 'Transform' },
      ...figures,
      ...RECORD_FIELDS,
    ],
    keys: [
      'rank',
      'transform',
      ...figures.map(({ key }) => key),
      ...(isCurve ? rates.map((rate) => `bytesAt${rate}`) : []),
    ],
    measure,
    include,
    overall,
  }
}

/** A curve that is short lacks its smallest sizes, so curves are matched from the end. */
function meanCurve(curves: Point[][]): Point[] {
  const steps = Math.min(...curves.map((points) => points.length))
  const meanAt = (step: number, axis: number): number => mean(curves.map((points) => points.at(step - steps)![axis]))
  return Array.from({ length: steps }, (_, step) => [meanAt(step, 0), meanAt(step, 1)])
}

function chartOf(records: { id: string; points: Point[] }[], xLabel: string, yLabel: string, marker?: number): Chart {
  const curves = records.map(({ id, points }) => ({ name: id, points: points.filter(([, dB]) => Number.isFinite(dB)) }))
  return { xLabel, yLabel, logarithmic: false, marker, curves }
}
