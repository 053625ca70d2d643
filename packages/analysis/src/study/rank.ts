/** Root mean square errors that differ by less than this share of the signal's are equal but for rounding. */
const TIE = 1e-12

/** @internal Whether a squared error is below another by more than rounding, on a signal with this mean square. */
export function isClearlyLess(error: number, other: number, power: number): boolean {
  return Math.sqrt(other) - Math.sqrt(error) > TIE * Math.sqrt(power)
}

/**
 * @internal The entries from the least error up, each with its rank. Errors that differ only by rounding, on a signal whose mean
 * square is `power`, share a rank.
 */
export function rankByError<Entry extends { readonly msae: number }>(
  entries: readonly Entry[],
  power: number,
): (Entry & { rank: number })[] {
  const sorted = [...entries].sort((a, b) => a.msae - b.msae)
  let rank = 1
  return sorted.map((entry, index) => {
    if (isClearlyLess(sorted[rank - 1].msae, entry.msae, power)) rank = index + 1
    return { ...entry, rank }
  })
}
