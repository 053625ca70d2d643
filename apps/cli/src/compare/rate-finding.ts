import { isPair, type BlockTransform } from '@flotkit/analysis'
import { decode, type Header } from '@flotkit/codec'
import type { Backend, Transform } from '@flotkit/core'
import { compress, type Compressed, type Figures } from '../coding'
import { nameOf, readContent } from '../files/input'
import { asMedia, describeMedia, shapeOf, type Media } from '../media'
import { previewer, type Preview } from '../pictures/preview'
import { fixed } from '../terminal/numbers'
import type { Skip } from '../terminal/table'
import { backendOf, type Wishes } from './comparison'
import type { RateFlags } from './rate-options'
import { qualityOf, rankEntries } from './rate-ranking'

/** What the transforms made of one input. It is plain data, which shards keep. */
export interface RateFinding {
  title: string
  input: { file: string; kind: Media['kind']; shape: number[]; channels: number }
  /** Its pixels, or its samples of sound. */
  units: number
  /** The sizes that are ranked. */
  maxBytes: number[]
  backend: Backend | null
  notes: string[]
  cautions: string[]
  /** All that took part, skipped or not. */
  ids: string[]
  records: RateRecord[]
  skipped: Skip[]
  previews: Preview[]
}

/** One transform on one input. */
export interface RateRecord {
  id: string
  /** The file at each ranked size. */
  ranked: Figures[]
  /** Those files, and any more that were made to draw a curve, smallest first. */
  drawn: Figures[]
}

interface Trial extends RateRecord {
  transform: BlockTransform
  header: Header
  /** The smallest ranked file, which shows its faults best. */
  data: Uint8Array
}

/** The sizes at which a curve is drawn, as multiples of a single size that is ranked. */
const CURVE_SIZES = [0.25, 0.5, 1, 2]

const MOST_NAMED = 4

/** Codes a file with each transform at each size. */
export async function findRates(
  file: string,
  transforms: BlockTransform[],
  flags: RateFlags,
  isDrawn: boolean,
  wishes: Wishes,
): Promise<RateFinding> {
  const media = asMedia(await readContent(file, { frame: flags.frame }))
  const shape = shapeOf(media)
  const units = media.kind === 'image' ? shape[0] * shape[1] : media.samples.length
  const maxBytes = flags.bytes ? [flags.bytes] : flags.rates.map((rate) => Math.floor((rate * units) / 8))
  const sizes =
    isDrawn && maxBytes.length === 1
      ? CURVE_SIZES.map((factor) => ({ bytes: Math.floor(factor * maxBytes[0]), isRanked: factor === 1 }))
      : maxBytes.map((bytes) => ({ bytes, isRanked: true }))

  const skipped: Skip[] = []
  const trials = transforms.flatMap((transform, index): Trial[] => {
    const code = (bytes: number, step: number): Compressed => {
      const onProgress = (done: number): void =>
        wishes.onProgress((index + (step + done) / sizes.length) / transforms.length)
      return compress(media, flags.block, { transform, maxBytes: bytes, predict: flags.predict, onProgress })
    }
    try {
      return [runTrial(transform, sizes, code)]
    } catch (error) {
      if (!(error instanceof RangeError) || ['ERR_MAX_BYTES', 'ERR_OPTION'].includes(codeOf(error))) throw error
      skipped.push({ transform: transform.id, reason: error.message })
      return []
    }
  })

  const ranked = rankEntries(trials.map((trial) => ({ ...trial, files: [trial.ranked] })))
  const { backend, notes } = backendOf(ranked.flatMap(usesOf))
  return {
    title: `${nameOf(file)}: ${describeMedia(media)}`,
    input: { file, kind: media.kind, shape, channels: media.channels },
    units,
    maxBytes,
    backend,
    notes: [...predictionNotes(trials), ...notes],
    cautions: unevenTerms(trials),
    ids: transforms.map(({ id }) => id),
    records: trials.map(({ id, ranked, drawn }) => ({ id, ranked, drawn })),
    skipped,
    previews: previewsOf(media, wishes.previewed(ranked)),
  }
}

function membersOf(transform: BlockTransform): Transform[] {
  return isPair(transform) ? [transform.down, transform.across] : [transform]
}

/** Each single transform, with the sides of the blocks that it met. */
function usesOf({ transform, header: { block } }: Trial): { transform: Transform; block: readonly number[] }[] {
  if (!isPair(transform)) return [{ transform, block }]
  return membersOf(transform).flatMap((member, axis) =>
    block[axis] > 1 ? { transform: member, block: [block[axis]] } : [],
  )
}

function predictionNotes(trials: Trial[]): string[] {
  if (!trials.some(({ header }) => header.kind === 'image')) return []
  return trials.some(({ header }) => header.predict)
    ? [
        'Each block is predicted from its neighbours, and the transform codes what is left; --predict off gives it the pixels.',
      ]
    : ['Blocks are not predicted, but for their first coefficient.']
}

/** A transform that the codec cannot give all of its tools loses by more than its own fault. */
function unevenTerms(trials: Trial[]): string[] {
  const lacking = (has: (header: Header) => boolean | undefined, consequence: string): string[] => {
    const ids = trials.filter(({ header }) => !has(header)).map(({ id }) => id)
    if (ids.length === 0 || ids.length === trials.length) return []
    return [`With ${ids.length > MOST_NAMED ? `${ids[0]} and ${ids.length - 1} more` : ids.join(', ')}, ${consequence}`]
  }
  return [
    ...lacking(
      ({ adaptive }) => adaptive,
      'blocks have one size, while the others choose. --block gives all the same.',
    ),
    ...lacking(({ predict }) => predict, 'blocks overlap and cannot be predicted. --predict off treats all alike.'),
  ]
}

function codeOf(error: unknown): string {
  return Object(error).code
}

function runTrial(
  transform: BlockTransform,
  sizes: { bytes: number; isRanked: boolean }[],
  code: (bytes: number, step: number) => Compressed,
): Trial {
  const files = sizes.flatMap(({ bytes, isRanked }, step) => {
    try {
      const { data, header, figures } = code(bytes, step)
      return [{ isRanked, data, header, figures }]
    } catch (error) {
      // A curve may begin later than it was meant to.
      if (!isRanked && codeOf(error) === 'ERR_MAX_BYTES') return []
      throw error
    }
  })
  const ranked = files.filter(({ isRanked }) => isRanked)
  return {
    id: transform.id,
    transform,
    header: ranked[0].header,
    data: ranked[0].data,
    ranked: ranked.map(({ figures }) => figures),
    drawn: files.map(({ figures }) => figures),
  }
}

function previewsOf(media: Media, chosen: (Trial & { rank: number })[]): Preview[] {
  if (chosen.length === 0) return []
  const preview = previewer({ ...media, shape: shapeOf(media) })
  const rebuilt = chosen.map(({ rank, id, transform, data, ranked }) => {
    const { samples } = decode(data, new Map(membersOf(transform).map((member) => [member.id, member])))
    return preview(`${rank}. ${id}, ${fixed(qualityOf(ranked[0]), 2)} dB`, samples)
  })
  return [preview('Original', media.samples), ...rebuilt]
}
