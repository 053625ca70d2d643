// What coefficients cost, with the error that they leave counted as bits. The form and its numbers were fitted to the
// quantiser's true costs. A coefficient pays for its energy until it is worth a level; a group of four neighbours pays
// for the logarithm of its energy, as large values do.
const WORTH_A_LEVEL = 0.36
const ENERGY_BITS = 4
const KNEE = 7
const LOGARITHM_BITS = 1.8

/** The logarithm alone, for the mean energy of a whole block. */
const ROUGH_KNEE = 18
const ROUGH_BITS = 0.8

/** The cost of each squared step in a block that gets no levels. */
export const BITS_PER_ERROR = ENERGY_BITS + (LOGARITHM_BITS * KNEE) / Math.LN2

/** A residual with less energy than this, in squared steps, gets no levels under any transform. */
export const NEGLIGIBLE = 0.3

/**
 * A coefficient of fewer steps than this is not worth reaching in a block. In a larger block, more zeros lie on the way
 * to it, and noise alone reaches higher.
 */
export function leastWorthReaching(area: number): number {
  return 0.55 + 0.05 * Math.max(0, Math.log2(area / 32))
}

/** The cost of some coefficients, which are counted in steps. */
export function estimateBits(values: Float64Array, start: number, end: number): number {
  // A sum of logarithms is taken as the logarithm of a product, which is emptied before it can overflow.
  let logarithm = 0
  let product = 1
  // Twice min(c², t) is c² + t − |c² − t|, which needs no branch.
  let twiceCapped = (end - start) * WORTH_A_LEVEL
  let at = start
  for (; at + 3 < end; at += 4) {
    const a = values[at] * values[at]
    const b = values[at + 1] * values[at + 1]
    const c = values[at + 2] * values[at + 2]
    const d = values[at + 3] * values[at + 3]
    const energy = a + b + (c + d)
    const beyond = Math.abs(a - WORTH_A_LEVEL) + Math.abs(b - WORTH_A_LEVEL)
    twiceCapped += energy - (beyond + (Math.abs(c - WORTH_A_LEVEL) + Math.abs(d - WORTH_A_LEVEL)))
    product *= 1 + KNEE * energy
    if (product < 1e150) continue
    logarithm += Math.log(product)
    product = 1
  }
  for (; at < end; at++) {
    const energy = values[at] * values[at]
    twiceCapped += energy - Math.abs(energy - WORTH_A_LEVEL)
    logarithm += Math.log(1 + 4 * KNEE * energy) / 4
  }
  return (ENERGY_BITS / 2) * twiceCapped + (LOGARITHM_BITS / Math.LN2) * (logarithm + Math.log(product))
}

/** The cost of a block of which only the energy is known. */
export function roughBits(energy: number, area: number): number {
  return ROUGH_BITS * area * Math.log2(1 + (ROUGH_KNEE * energy) / area)
}
