// With t = √ν tan θ, the angle θ has a density in proportion to cos^(ν − 1) θ. Its integral from 0 follows from
// I_n = (cos^(n − 1) θ sin θ + (n − 1) I_(n − 2)) / n, with I_0 = θ and I_1 = sin θ.

/** Newton's method starts at θ = 0 and climbs a concave curve, so it never overshoots, and needs far fewer steps. */
const MOST_STEPS = 50

/** The t that Student's distribution with ν degrees of freedom stays within, on both sides, with this probability. */
export function studentT(probability: number, freedom: number): number {
  const power = freedom - 1
  const target = probability * integralOfCosinePower(power, Math.PI / 2)
  let angle = 0
  for (let step = 0; step < MOST_STEPS; step++) {
    const change = (target - integralOfCosinePower(power, angle)) / Math.cos(angle) ** power
    angle += change
    if (change < 1e-10 * angle) break
  }
  return Math.sqrt(freedom) * Math.tan(angle)
}

function integralOfCosinePower(power: number, angle: number): number {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const isOdd = power % 2 === 1
  let integral = isOdd ? sin : angle
  let term = isOdd ? sin * cos * cos : sin * cos
  for (let n = isOdd ? 3 : 2; n <= power; n += 2, term *= cos * cos) integral = (term + (n - 1) * integral) / n
  return integral
}
