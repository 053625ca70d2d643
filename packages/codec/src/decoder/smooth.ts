// Small differences between neighbours are mostly ringing, while large ones are edges that the quantiser has blurred.
// So a sample is drawn towards its four neighbours by one weight for their differences cut off at a small limit, and
// by another, usually negative, for the whole differences.

/** The limit, in steps. */
export const SMOOTHING_LIMIT = 0.25

/** The sum of the differences from a sample to its four neighbours. */
export function differences(samples: Float64Array, at: number, stride: number): number {
  return samples[at - 1] + samples[at + 1] + samples[at - stride] + samples[at + stride] - 4 * samples[at]
}

/** The same, with each limited to ±`limit`. */
export function limitedDifferences(samples: Float64Array, at: number, stride: number, limit: number): number {
  const own = samples[at]
  const sideways = twiceLimited(samples[at - 1] - own, limit) + twiceLimited(samples[at + 1] - own, limit)
  return (
    0.5 * (sideways + twiceLimited(samples[at - stride] - own, limit) + twiceLimited(samples[at + stride] - own, limit))
  )
}

function twiceLimited(value: number, limit: number): number {
  return Math.abs(value + limit) - Math.abs(value - limit)
}
