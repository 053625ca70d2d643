// What every one-shot function must refuse. The DCT, DST and DFT packages share it.

import { thrown } from '@flotkit/test-reference'
import { expect, test } from 'vitest'

const SIX = Object.freeze([1, 2, 3, 4, 5, 6])

/** Rows of input, options, the class of error, its code, and what its message must name. */
const EMPTY = [
  [[], {}, RangeError, 'ERR_LENGTH', /empty.*minimum length is 1/],
  [new Float64Array(0), {}, RangeError, 'ERR_LENGTH', /empty/],
  [[[], []], {}, RangeError, 'ERR_LENGTH', /empty along axis 1/],
]

const ALWAYS = [
  [undefined, {}, TypeError, 'ERR_DATA', /x must be.*got undefined/],
  ['123456', {}, TypeError, 'ERR_DATA', /x must be.*got "123456"/],
  [[1, 2, 3, 4, 5, '6'], {}, TypeError, 'ERR_DATA', /x\[5\].*got "6"/],
  [[1, 2, null, 4, 5, 6], {}, TypeError, 'ERR_DATA', /x\[2\].*got null/],
  [Array(6), {}, TypeError, 'ERR_DATA', /x\[0\].*got undefined/],
  [
    [
      [1, 2, 3],
      [4, 5, true],
    ],
    {},
    TypeError,
    'ERR_DATA',
    /x\[1\]\[2\].*got true/,
  ],
  [
    [
      [1, 2, 3],
      [4, 5],
    ],
    {},
    RangeError,
    'ERR_SHAPE',
    /x\[1\].*row of 3/,
  ],
  [
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    { shape: [3, 2] },
    RangeError,
    'ERR_SHAPE',
    /shape \[3, 2\].*\[2, 3\]/,
  ],
  [SIX, { shape: [2, 2] }, RangeError, 'ERR_SHAPE', /shape \[2, 2\].*4.*6/],
  [SIX, { shape: [-2, -3] }, RangeError, 'ERR_SHAPE', /shape\[0\].*got -2/],
  [SIX, { shape: [4, 1.5] }, RangeError, 'ERR_SHAPE', /shape\[1\].*got 1.5/],
  [SIX, { shape: [] }, RangeError, 'ERR_SHAPE', /shape.*got \[\]/],
  [SIX, { shape: 6 }, TypeError, 'ERR_SHAPE', /shape.*got 6/],
  [SIX, { norm: 'orthonormal' }, RangeError, 'ERR_NORM', /norm.*"ortho".*got "orthonormal"/],
  [SIX, { norm: null }, TypeError, 'ERR_NORM', /norm.*got null/],
  [SIX, { backend: 'gpu' }, RangeError, 'ERR_BACKEND', /backend.*"wasm".*got "gpu"/],
  [SIX, { nrom: 'ortho' }, TypeError, 'ERR_OPTION', /"nrom".*norm/],
]

export const ONE_AXIS = [
  [SIX, { axis: 1 }, RangeError, 'ERR_AXIS', /axis.*-1 to 0; got 1/],
  [SIX, { shape: [2, 3], axis: -3 }, RangeError, 'ERR_AXIS', /axis.*-2 to 1; got -3/],
  [SIX, { axis: '0' }, TypeError, 'ERR_AXIS', /axis.*got "0"/],
  [SIX, { axes: [0] }, TypeError, 'ERR_OPTION', /"axes"/],
  [SIX, { n: 0 }, RangeError, 'ERR_LENGTH', /^n\b.*at least 1; got 0/],
  [SIX, { n: 2.5 }, RangeError, 'ERR_LENGTH', /^n\b.*got 2.5/],
  [SIX, { n: '6' }, TypeError, 'ERR_LENGTH', /^n\b.*got "6"/],
  [SIX, { n: 2 ** 24 + 1 }, RangeError, 'ERR_LIMIT', /16777217.*16777216/],
]

export const MANY_AXES = [
  [SIX, { shape: [2, 3], axes: [0, 2] }, RangeError, 'ERR_AXIS', /axes\[1\].*got 2/],
  [SIX, { shape: [2, 3], axes: [1, -1] }, RangeError, 'ERR_AXIS', /axes.*distinct/],
  [SIX, { axes: 0 }, TypeError, 'ERR_AXIS', /axes.*got 0/],
  [SIX, { axis: 0 }, TypeError, 'ERR_OPTION', /"axis"/],
  [SIX, { s: [0] }, RangeError, 'ERR_LENGTH', /^s\b.*got \[0\]/],
  [SIX, { s: [2, 3] }, RangeError, 'ERR_LENGTH', /^s\b.*got \[2, 3\]/],
  [SIX, { shape: [2, 3], axes: [0, 1], s: [6] }, RangeError, 'ERR_LENGTH', /^s\b.*got \[6\]/],
  [SIX, { shape: [2, 3], s: [2 ** 13, 2 ** 14] }, RangeError, 'ERR_LIMIT', /134217728.*67108864/],
]

export const TYPES = [
  [SIX, { type: 0 }, RangeError, 'ERR_TYPE', /type.*1 to 8; got 0/],
  [SIX, { type: 9 }, RangeError, 'ERR_TYPE', /type.*got 9/],
  [SIX, { type: 2.5 }, RangeError, 'ERR_TYPE', /type.*got 2.5/],
  [SIX, { type: 'II' }, TypeError, 'ERR_TYPE', /type.*got "II"/],
  [SIX, { orthogonalize: 1 }, TypeError, 'ERR_OPTION', /orthogonalize.*got 1/],
  [{ re: SIX, im: [1] }, {}, RangeError, 'ERR_SHAPE', /x\.re and x\.im.*\[6\] and \[1\]/],
]

const marked = (length, Floats = Float64Array) => new Floats(length).fill(7)

/** `length` and `complex` describe what `call` makes of six numbers. One that `pads` takes empty input. */
export function refusesBadArguments(call, rows, { length = 6, complex = false, pads = false } = {}) {
  const outWith = (last) => (complex ? { re: marked(length), im: last } : last)

  function expectRefusal(x, options, kind, code, message) {
    const out = options.out ?? outWith(marked(length))
    const before = structuredClone(out)
    const error = thrown(() => call(x, { ...options, out }))
    expect(error).toBeInstanceOf(kind)
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) })
    expect(out).toEqual(before)
  }

  test.each([...(pads ? [] : EMPTY), ...ALWAYS, ...rows])('refuses %j with %j, and writes nothing', expectRefusal)

  test.each([
    ['too short', outWith(marked(length - 1)), RangeError, `length ${length}`],
    ['too long', outWith(marked(length + 1)), RangeError, `length ${length}`],
    ['of another precision', outWith(marked(length, Float32Array)), TypeError, 'Float64Array'],
    ['of integers', outWith(marked(length, Int32Array)), TypeError, 'Float64Array'],
    ['a plain array', outWith(marked(length, Array)), TypeError, 'Float64Array'],
    complex
      ? ['real', marked(length), TypeError, 're, im']
      : ['complex', { re: marked(length), im: marked(length) }, TypeError, 'Float64Array'],
  ])('refuses an out that is %s', (_, out, kind, wanted) => {
    expectRefusal(SIX, { out }, kind, 'ERR_OUT', new RegExp(`^out.*${wanted}`))
  })
}
