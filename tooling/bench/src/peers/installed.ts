import type { Solver } from '../contender'
import type { Problem } from '../problem'
import { ffmpeg } from './ffmpeg'
import { fftw, makhoul } from './fftw'
import { fftJs, fourierTransform, npmDct } from './javascript'
import type { Installation, Peer } from './peer'
import { pffft } from './pffft'
import { scipy } from './scipy'

/** Which peers this machine has, and how to get the rest. */
export interface Peers {
  readonly found: Record<string, Installation>
  readonly missing: { readonly name: string; readonly install: string }[]
}

/** "Native" is the faster of these at each size. */
export const NATIVE = [fftw, scipy]

const ALL = [...NATIVE, makhoul, ffmpeg, fftJs, fourierTransform, pffft, npmDct]

/** Looks for each peer, and compiles those written in C. */
export async function findPeers(candidates: readonly Peer[] = ALL): Promise<Peers> {
  const peers: Peers = { found: {}, missing: [] }
  for (const { name, install, find } of candidates) {
    try {
      peers.found[name] = await find()
    } catch {
      peers.missing.push({ name, install })
    }
  }
  return peers
}

/** A solver from each of the `wanted` peers that is installed. None of them has types 5 to 8. */
export async function peerSolvers(wanted: readonly Peer[], problem: Problem, { found }: Peers): Promise<Solver[]> {
  if (/-[5-8]$/.test(problem.transform)) return []
  const solvers: Solver[] = []
  // One at a time: FFTW chooses its plan by timing, and must have the machine to itself.
  for (const peer of wanted) if (found[peer.name]) solvers.push(await peer.solve(problem, found[peer.name]))
  return solvers
}
