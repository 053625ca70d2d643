import { bdRate, type RatePoint } from '@flotkit/codec'
import type { Figures } from '../coding'
import { rankBy } from './rank'

/** A transform's files: for each input, one at each rate. */
export interface Entry {
  id: string
  files: Figures[][]
}

/** Where a transform stands. */
export interface Standing {
  rank: number
  /** The mean PSNR or SNR of its files. */
  meanDb: number
  /** Percent more bytes than the best, averaged over the inputs; null if its curve does not meet the best's. */
  bdRate: number | null
}

/** Beyond any BD-rate. */
const APART = 1e9

/** An image's PSNR, or a sound's SNR. */
export const qualityOf = ({ psnr, snr }: Figures): number => psnr ?? snr!

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

/** Best first: by BD-rate where there is one, and otherwise by the mean quality. */
export function rankEntries<Item extends Entry>(entries: Item[]): (Item & Standing)[] {
  const byQuality = rankBy(
    entries.map((entry) => ({ ...entry, meanDb: mean(entry.files.flat().map(qualityOf)), bdRate: null })),
    ({ meanDb }) => meanDb,
  )
  // The highest mean quality need not have the fewest bytes, so the anchor moves to whichever beats it.
  let anchor: Entry | undefined = byQuality.find((entry) => meanBdRate(entry, entry) !== null)
  if (!anchor) return byQuality
  const tried = new Set<string>()
  let rates: (number | null)[] = []
  while (!tried.has(anchor.id)) {
    tried.add(anchor.id)
    rates = byQuality.map((entry) => meanBdRate(anchor!, entry))
    const least = Math.min(...rates.map((rate) => rate ?? Infinity))
    if (least < 0) anchor = byQuality[rates.indexOf(least)]
  }
  // A curve that misses the anchor's lies wholly above it or below it, which the mean quality tells.
  const anchorAt = byQuality.findIndex(({ id }) => id === anchor.id)
  const scored = byQuality.map((entry, at) => ({ entry: { ...entry, bdRate: rates[at] }, at }))
  const score = ({ entry, at }: (typeof scored)[number]): number =>
    entry.bdRate === null ? (at < anchorAt ? APART : -APART) - entry.rank : -entry.bdRate
  return rankBy(scored, score).map(({ rank, entry }) => ({ ...entry, rank }))
}

/** Inputs on which the anchor has no curve, such as a blank picture that every rate codes exactly, do not count. */
function meanBdRate(anchor: Entry, entry: Entry): number | null {
  const curve = (files: Figures[]): RatePoint[] =>
    files.map((file) => ({ rate: file.bytes, decibels: qualityOf(file) }))
  const rates = anchor.files.flatMap((files, input) =>
    Number.isNaN(bdRate(curve(files), curve(files))) ? [] : [bdRate(curve(files), curve(entry.files[input]))],
  )
  return Number.isNaN(mean(rates)) ? null : mean(rates)
}
