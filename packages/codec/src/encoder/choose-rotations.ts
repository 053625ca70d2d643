// Jacobi's method on the covariance of the channels: each rotation removes the largest correlation that is left. For
// a photograph this finds a brightness and two colour differences; for stereo, a middle and a side.
import { MAX_MIXED_CHANNELS, rotateRows, TANGENT_UNIT, type Rotation } from '../channel-mix'
import { MAX_ROTATIONS } from '../file/header'

const SAMPLED_FRAMES = 2 ** 14

/** A squared correlation below this is not worth a rotation. */
const NEGLIGIBLE = 0.002
const LAG = 2

/** Rotations that decorrelate the first `planes` channels, and put the strongest plane first. */
export function chooseRotations(samples: ArrayLike<number>, channels: number, planes: number): Rotation[] {
  let covariance = differenceCovariance(samples, channels, planes)
  // Rounding leaves this much in a plane that should be empty.
  const floor = 1e-9 * covariance.reduce((sum, row, i) => sum + row[i], 0)
  const rotations: Rotation[] = []
  const most = Math.min(MAX_ROTATIONS, covariance.length ** 2)
  while (rotations.length < most) {
    const pair = mostCorrelated(covariance, floor)
    if (!pair) break
    const [first, second] = pair
    const angle = Math.atan2(2 * covariance[first][second], covariance[first][first] - covariance[second][second]) / 2
    const rotation = { first, second, tangent: Math.round(Math.tan(angle / 2) * TANGENT_UNIT) }
    rotations.push(rotation)
    rotateRows(covariance, rotation)
    covariance = covariance.map((_, i) => covariance.map((row) => row[i]))
    rotateRows(covariance, rotation)
  }
  return rotations
}

/** Bits are spent on detail, so this is the covariance of the differences between neighbours. */
function differenceCovariance(samples: ArrayLike<number>, channels: number, planes: number): number[][] {
  const length = Math.min(planes, MAX_MIXED_CHANNELS)
  const covariance = Array.from({ length }, () => new Array<number>(length).fill(0))
  if (length === 1) return covariance
  const stride = channels * (Math.floor(samples.length / channels / SAMPLED_FRAMES) | 1)
  for (let at = LAG * channels; at < samples.length; at += stride) {
    const before = at - LAG * channels
    for (let i = 0; i < length; i++) {
      const difference = samples[at + i] - samples[before + i]
      for (let j = 0; j < length; j++) covariance[i][j] += difference * (samples[at + j] - samples[before + j])
    }
  }
  return covariance
}

function mostCorrelated(covariance: number[][], floor: number): [number, number] | undefined {
  let best: [number, number] | undefined
  let largest = 0
  for (let i = 0; i < covariance.length; i++) {
    for (let j = i + 1; j < covariance.length; j++) {
      const square = covariance[i][j] ** 2
      if (square > largest && square > NEGLIGIBLE * (covariance[i][i] + floor) * (covariance[j][j] + floor)) {
        largest = square
        best = [i, j]
      }
    }
  }
  return best
}
