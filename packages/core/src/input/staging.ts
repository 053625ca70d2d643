// Input that is not already a flat typed array is copied to one first. Its getters thus run before the engine is
// entered, and may call flotkit themselves. Allocating that copy costs a fifth of a transform, so a few are kept.

const MOST_SPARES = 4
const LONGEST_SPARE = 2 ** 18

const spares: Float64Array[] = []

/** An array with any contents. No one else gets it until it is given back, which is optional. */
export function takeStaging(length: number): Float64Array {
  for (let i = spares.length - 1; i >= 0; i--) {
    const spare = spares[i]
    if (spare.length !== length) continue
    for (let later = i + 1; later < spares.length; later++) spares[later - 1] = spares[later]
    spares.pop()
    return spare
  }
  return new Float64Array(length)
}

export function giveBackStaging(array: Float64Array): void {
  if (array.length <= LONGEST_SPARE && spares.push(array) > MOST_SPARES) spares.shift()
}
