import { allPairs } from '@flotkit/analysis'
import { usageError } from '../failure'
import { pickCandidates, pickPairMembers, registryWith } from '../registry'
import { counted } from '../terminal/numbers'
import type { CompactionFlags } from './compaction/finding'
import { byCompaction } from './compaction/method'
import type { Method } from './comparison'
import { byRate } from './rate'
import type { RateFlags } from './rate-options'

/** All that decides a study's numbers, as plain data that a worker can be sent and a shard can record. */
export type Settings = CompactionFlags & {
  transform?: string[]
  /** Present for a comparison at equal file size. */
  rate?: RateFlags
}

/** The settings, and what a thread needs besides to do its part. */
export interface Brief {
  settings: Settings
  plugins: string[]
  /** Whether the findings must hold curves. */
  isDrawn: boolean
}

/** The way of ranking that a brief describes, and the ids of the transforms that take part, before any pairing. */
export async function prepare({ settings, plugins, isDrawn }: Brief): Promise<{ method: Method; ids: string[] }> {
  const { transform, pairs, rate, choose = 0 } = settings
  const registry = await registryWith(plugins)
  const members = pairs ? pickPairMembers(registry, transform) : undefined
  const picked = members ?? pickCandidates(registry, transform)
  const ids = picked.map(({ id }) => id)
  if (rate) return { method: byRate(picked, rate, isDrawn), ids }
  const candidates = members ? allPairs(members) : picked
  if (choose > candidates.length) {
    throw usageError(`--choose is ${choose}, but the study has only ${counted(candidates.length, 'candidate')}.`)
  }
  return { method: byCompaction(candidates, settings, isDrawn), ids }
}

/** The same way of ranking with no transform at hand: it can include findings, but not measure. */
export function methodForFindings(settings: Settings): Method {
  return settings.rate ? byRate([], settings.rate, true) : byCompaction([], settings, true)
}
