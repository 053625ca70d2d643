export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0)
}

/** The sum of squares: of all samples, or of one channel among several. */
export function energy(samples: ArrayLike<number>, channel = 0, channels = 1): number {
  let sum = 0
  for (let i = channel; i < samples.length; i += channels) sum += samples[i] * samples[i]
  return sum
}

/** The sum of the squared errors in each channel. */
export function squaredErrors(original: ArrayLike<number>, decoded: ArrayLike<number>, channels: number): number[] {
  return Array.from({ length: channels }, (_, channel) => {
    let sum = 0
    for (let i = channel; i < original.length; i += channels) {
      const error = original[i] - decoded[i]
      sum += error * error
    }
    return sum
  })
}
