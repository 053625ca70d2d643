import { plan, type Backend, type Transform } from '@flotkit/core'
import type { Chart } from '../pictures/chart'
import type { Preview } from '../pictures/preview'
import type { Field, Row, Skip } from '../terminal/table'

/** A ranking of transforms on one file or on many, in the form that every kind of output takes. */
export interface Comparison {
  title: string
  /** What was measured, in sentences. */
  notes: string[]
  /** The fields that JSON has before `results`. */
  about: object
  /** Best first. */
  results: Row[]
  skipped: Skip[]
  chart: Chart
  previews: Preview[]
}

/** What is wanted of one file beyond its ranking. */
export interface Wishes {
  /** Picks the results whose reconstructions are shown. */
  previewed<Result>(results: Result[]): Result[]
  onProgress(fraction: number): void
}

/** A way to rank transforms. It keeps what `overall` needs of each file, and no samples. */
export interface Method<Finding = unknown> {
  fields: Field[]
  /** The columns of CSV. */
  keys: string[]
  compareFile(file: string, wishes: Wishes): Promise<Comparison>
  /** Does the work on one file, and changes nothing. What it finds is plain data, which can leave the thread. */
  measure?(file: string, wishes: Wishes): Promise<Finding>
  /** Counts a finding towards `overall`, and lays it out. */
  include?(finding: Finding): Comparison
  /** The ranking over the files so far, of which there must be at least one. */
  overall(): Comparison
}

/** A file that could not be compared. */
export interface Failed {
  file: string
  error: string
}

/** The columns that only a ranking over many files has. */
export const RECORD_FIELDS: Field[] = [
  { key: 'wins', heading: 'Wins', decimals: 0 },
  { key: 'meanRank', heading: 'Mean rank', decimals: 2 },
]

/** The back end that ran these transforms, each on its blocks, and the sentences that say so. */
export function backendOf(ranked: { transform: Transform; block: readonly number[] }[]): {
  backend: Backend | null
  notes: string[]
} {
  if (ranked.length === 0) return { backend: null, notes: [] }
  const byFunctions = ranked.filter(({ transform }) => transform.functions && !transform.stages)
  const byEngine = ranked.find((entry) => !byFunctions.includes(entry))
  const backend = byEngine ? plan(byEngine.transform, { shape: [Math.max(...byEngine.block)] }).backend : 'js'
  const ids = byFunctions.map(({ transform }) => transform.id).join(', ')
  const exception = byEngine && ids ? `, except for the plain JavaScript functions of ${ids}` : ''
  const name = backend === 'wasm' ? 'WebAssembly SIMD' : 'JavaScript'
  return { backend, notes: [`Computed by the ${name} back end${exception}.`] }
}
