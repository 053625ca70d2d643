// Rounding makes a floating-point sum depend on its order. So a total is kept with no rounding at all, as a short list of
// doubles, in Shewchuk's way: the error of adding two doubles is itself a double, and is carried along.

/** A real number: one double, or its nearest double followed by that of the remainder, and so on. */
export type Exact = number | readonly number[]

/** The same list for any order and grouping of the terms. */
export function exactSum(terms: readonly Exact[]): Exact {
  if (terms.length === 1) return terms[0]
  const pieces: number[] = []
  for (const term of terms) {
    if (typeof term === 'number') add(pieces, term)
    else for (const part of term) add(pieces, part)
  }
  const parts: number[] = []
  for (let part = nearest(pieces); part !== 0; part = nearest(pieces)) {
    if (!Number.isFinite(part)) return part
    parts.push(part)
    add(pieces, -part)
  }
  return parts.length > 1 ? parts : (parts[0] ?? 0)
}

export function rounded(value: Exact): number {
  return typeof value === 'number' ? value : value[0]
}

/** `pieces` ascend in size, and no two have a binary digit in the same place. */
function add(pieces: number[], term: number): void {
  let kept = 0
  for (const piece of pieces) {
    const sum = term + piece
    const error = Math.abs(term) < Math.abs(piece) ? term - (sum - piece) : piece - (sum - term)
    if (error !== 0) pieces[kept++] = error
    term = sum
  }
  pieces.length = kept
  if (term !== 0) pieces.push(term)
}

function nearest(pieces: readonly number[]): number {
  let sum = 0
  for (let index = pieces.length - 1; index >= 0; index--) {
    const next = sum + pieces[index]
    const error = pieces[index] - (next - sum)
    sum = next
    if (error === 0) continue
    // Exactly half-way between two doubles, the smaller pieces decide.
    const isHalfway = sum + 2 * error - sum === 2 * error
    return isHalfway && Math.sign(pieces[index - 1]) === Math.sign(error) ? sum + 2 * error : sum
  }
  return sum
}
