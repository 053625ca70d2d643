import * as library from '@flotkit/dft'
import { thrown } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'
import { MANY_AXES, ONE_AXIS, refusesBadArguments } from '../../dct/test/refuses-bad-arguments'

const { fft, fftn, ifft, ifftn, rfft, rfftn, irfft } = library
const complex = true
const NO_TYPE = [[1, 2], { type: 2 }, TypeError, 'ERR_OPTION', /"type"/]
const UNEVEN = [{ re: [1, 2], im: [3] }, {}, RangeError, 'ERR_SHAPE', /x\.re and x\.im/]
const NOT_REAL = [{ re: [1, 2], im: [3, 4] }, {}, TypeError, 'ERR_DATA', /real/]
const NO_LENGTH = [[1, 2], { n: undefined }, TypeError, 'ERR_LENGTH', /^n\b.*got undefined/]

describe('fft', () => refusesBadArguments(fft, [...ONE_AXIS, NO_TYPE, UNEVEN], { complex }))
describe('ifft', () => refusesBadArguments(ifft, [...ONE_AXIS, NO_TYPE, UNEVEN], { complex }))
describe('fftn', () => refusesBadArguments(fftn, [...MANY_AXES, NO_TYPE, UNEVEN], { complex }))
describe('ifftn', () => refusesBadArguments(ifftn, [...MANY_AXES, NO_TYPE, UNEVEN], { complex }))
describe('rfft', () => refusesBadArguments(rfft, [...ONE_AXIS, NOT_REAL], { complex, length: 4 }))
describe('rfftn', () => refusesBadArguments(rfftn, [...MANY_AXES, NOT_REAL], { complex, length: 4 }))
describe('irfft', () =>
  refusesBadArguments((x, options) => irfft(x, { n: 6, ...options }), [...ONE_AXIS, UNEVEN, NO_LENGTH], { pads: true }))

test.each([0, 1, 3])('an out whose parts lie %i apart, and so overlap, is refused', (offset) => {
  const memory = new Float64Array(8)
  const out = { re: memory.subarray(0, 4), im: memory.subarray(offset, offset + 4) }
  expect(thrown(() => fft([1, 2, 3, 4], { out }))).toMatchObject({
    code: 'ERR_OUT',
    message: expect.stringMatching(/overlap/),
  })
  expect(memory).toEqual(new Float64Array(8))
})

test.each([
  ['irfft', [[1, 2]], 'ERR_LENGTH'],
  ['fftfreq', [0], 'ERR_LENGTH'],
  ['fftfreq', [4, 0.1], 'ERR_OPTION'],
  ['rfftfreq', [4, { d: 0 }], 'ERR_OPTION'],
  ['rfftfreq', [2 ** 40], 'ERR_LIMIT'],
  ['fftshift', [[1, 2], { axes: [1] }], 'ERR_AXIS'],
  ['ifftshift', [[1, 2], { shape: [3] }], 'ERR_SHAPE'],
  ['magnitude', [{ re: [1], im: [1, 2] }], 'ERR_SHAPE'],
  ['phase', [['1']], 'ERR_DATA'],
  ['toInterleaved', [[1, 2]], 'ERR_DATA'],
  ['fromInterleaved', [[1, 2, 3]], 'ERR_LENGTH'],
  ['fromInterleaved', [[[1, 2]]], 'ERR_DATA'],
])('%s refuses %j', (name, args, code) => expect(thrown(() => library[name](...args)).code).toBe(code))
