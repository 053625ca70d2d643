import { expect, test } from 'vitest'
import { unitRoot } from '../src'
import { cosine, sine } from '../src/planner/octant'

const BITS = 160n
const ONE = 1n << BITS
const toFixed = (x) => BigInt(x * 2 ** Number(BITS))

/** The series from the term of this power on, in integers, until its terms vanish. */
function exactly(x, power) {
  let sum = 0n
  for (let term = power ? x : ONE, n = BigInt(power); term !== 0n; n += 2n) {
    sum += term
    term = -((term * x * x) / ONE / ONE / ((n + 1n) * (n + 2n)))
  }
  return sum
}

function unitsInLastPlace(value, exact) {
  const unit = 2 ** (Math.floor(Math.log2(value)) - 52)
  return Math.abs(Number(toFixed(value) - exact)) / Number(toFixed(unit))
}

test('the cosine and sine are within one unit in the last place', () => {
  const angles = Array.from({ length: 2000 }, (_, i) => ((i + 1) / 2000) * (Math.PI / 4)).concat(1e-3, 1e-7)
  const errors = angles.flatMap((x) =>
    [cosine, sine].map((f, power) => unitsInLastPlace(f(x), exactly(toFixed(x), power))),
  )
  expect(Math.max(...errors)).toBeLessThan(1)
})

test('a root of unity is exact on the axes, however many turns precede it', () => {
  const turns = 12 * 2 ** 40
  const exact = (k) => unitRoot(turns + k, 12).map((part) => part + 0)
  expect([0, 3, 6, 9].map(exact)).toEqual([
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ])
  expect(exact(1)[1]).toBe(0.5)
})
