import { expect, test } from 'vitest'
import { clickLevel } from '../src/tasks/clicks'

const errorOf = (at) => Float64Array.from({ length: 41 }, (_, n) => at(n))

test('an error that steps only between frames of 10 is 10 dB up there, and one that steps evenly is level', () => {
  expect(
    clickLevel(
      errorOf((n) => Math.floor(n / 10)),
      10,
    ),
  ).toBeCloseTo(10, 12)
  expect(
    clickLevel(
      errorOf((n) => n),
      10,
    ),
  ).toBeCloseTo(0, 12)
})

test('one frame, or no error, has no level', () => {
  expect([
    clickLevel(
      errorOf((n) => n),
      64,
    ),
    clickLevel(
      errorOf(() => 0),
      10,
    ),
  ]).toEqual([undefined, undefined])
})
