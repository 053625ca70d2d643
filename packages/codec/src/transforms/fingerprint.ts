import { frequencyOrder, lapEdge } from '@flotkit/core'
import { energy } from '../fidelity'
import type { Basis } from './basis'

/** Far above the rounding of any back end, and far below the difference between two bases. */
const TOLERANCE = 1e-4

/**
 * One number that tells a basis from another with the same id: Σ b[k] · (T a)[order[k]] / √N over the lengths in use,
 * for two fixed pseudo-random sequences a and b. Without it, another basis would silently decode to noise.
 * It is NaN if the transform claims to be orthogonal and does not keep the energy of a.
 */
export function fingerprint(basis: Basis, lengths: readonly number[]): number {
  const { transform } = basis
  let state = 1
  const next = (): number => (state = (state * 75) % 65537) / 32768 - 1
  let sum = 0
  for (const length of lengths) {
    const row = { width: length, height: 1 }
    const probe = Float64Array.from({ length }, next)
    const before = energy(probe)
    if (transform.overlap) lapEdge(transform, probe, length >> 1, length & ~1)
    basis.plan(row, row).forward(probe, probe)
    if (transform.orthogonal !== false && !(Math.abs(energy(probe) / before - 1) < TOLERANCE)) return NaN
    const order = frequencyOrder(transform, length)
    for (let k = 0; k < length; k++) sum += (next() * probe[order[k]]) / Math.sqrt(length)
  }
  return Math.fround(sum)
}

/** Whether two fingerprints come from one basis. */
export function sameFingerprint(a: number, b: number): boolean {
  return Math.abs(a - b) <= TOLERANCE
}
