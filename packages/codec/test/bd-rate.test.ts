import { bdRate } from '@flotkit/codec'
import { thrown } from '@flotkit/test-reference'
import { expect, test } from 'vitest'

const curve = (rates, qualities) => rates.map((rate, i) => ({ rate, decibels: qualities[i] }))
const anchor = curve([100, 210, 390, 820], [30, 33.5, 38, 45])

test("agrees with the integral of SciPy's PchipInterpolator", () => {
  expect(bdRate(anchor, curve([70, 110, 260, 600, 900], [28.5, 29, 36, 41.25, 47]))).toBeCloseTo(1.5289265258518303, 11)
})

test('a tenth more bytes throughout is 10%, whatever the order, and without exact or useless files', () => {
  const larger = anchor.map(({ rate, decibels }) => ({ rate: 1.1 * rate, decibels })).reverse()
  expect(bdRate(anchor, [...larger, ...curve([2000, 500], [Infinity, 37])])).toBeCloseTo(10, 11)
})

test('there is none without shared qualities, and a bad point is refused', () => {
  expect([bdRate(anchor, curve([1, 2], [10, 20])), bdRate(anchor, anchor.slice(0, 1))]).toEqual([NaN, NaN])
  expect(thrown(() => bdRate(anchor, curve([0, 2], [10, 20]))).code).toBe('ERR_OPTION')
})
