// Plugins that could show another plan's numbers, or spoil their own.

import { defineTransform, plan } from '@flotkit/core'
import { dct } from '@flotkit/dct'
import { complexSignal, realSignal, sweep, view } from '@flotkit/engine'
import { MODES, noise, thrown } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'

const identityRow = (k, length) => new Float64Array(length).fill(1, k, k + 1)
const copy = (count, from, to, more) => sweep({ name: 'copy', count, reads: [from], writes: [to], ...more })

/** A transform whose stages ignore the scale, so that under any norm they are all that runs. */
function staged(stagesOf) {
  return defineTransform({
    id: 'staged',
    basis: identityRow,
    stages({ length }) {
      const [input, middle, output] = [0, 1, 2].map(() => realSignal(length))
      return { input, output, stages: stagesOf({ input, middle, output, length }) }
    },
  })
}

describe.each([8, 128])('at length %i', (length) => {
  test.each([
    ['half of the output', ({ input, output }) => [copy(length / 2, view(input), view(output))], /output at element/],
    ['every other element', ({ input, output }) => [copy(length / 2, view(input), view(output, 0, 2))], /element 1\./],
    [
      'all but one, by an index',
      ({ input, output }) => [copy(length, view(input), view(output, 0, 0, { index: (i) => (i === 5 ? 4 : i) }))],
      /element 5\./,
    ],
    [
      'half of a signal that is read whole',
      ({ input, middle, output }) => [
        copy(length / 4, view(input), view(middle, length / 4 - 1, -1), { width: 2 }),
        copy(length, view(middle), view(output)),
      ],
      new RegExp(`"copy" reads element ${length / 2} `),
    ],
    [
      'what another iteration reads',
      ({ input, output }) => [copy(length, view(input), view(output)), copy(4, view(output), view(output, 1))],
      /reads element 1 in iteration 1, and writes it in iteration 0/,
    ],
    [
      'three parts at once',
      ({ input, middle, output }) => [copy(length, view(input), view([...middle, ...output, ...input]))],
      /3 parts/,
    ],
  ])('stages that write %s are refused', (_, stagesOf, message) => {
    const error = thrown(() => plan(staged(stagesOf), { shape: [length] }))
    expect(error).toMatchObject({ code: 'ERR_STAGES', message: expect.stringMatching(message) })
  })

  test('a view may pass over elements that were never written, if the body ignores them', () => {
    const gaps = staged(({ input, middle, output }) => [
      copy(length, view(input), view(output)),
      copy(length / 2, view(input, 0, 2), view(middle, 0, 2)),
      copy(length / 2, view(middle, 0, 2, { run: 2 }), view(output, 0, 2), { body: ([even]) => [even] }),
    ])
    expect(plan(gaps, { shape: [length] }).forward(noise(length))).toEqual(noise(length))
  })
})

test.each(MODES)('no stages, with the input as the output, give the input on $backend $precision', (mode) => {
  const { backend, precision, Floats } = mode
  for (const signal of [realSignal, complexSignal]) {
    const stages = ({ length }) => ((input) => ({ input, output: input, stages: [] }))(signal(length))
    const nothing = defineTransform({ id: 'nothing', basis: identityRow, stages })
    for (const shape of [[4], [32], [3, 40], [40, 40]]) {
      const x = {
        re: Floats.from(noise(shape.reduce((a, b) => a * b))),
        im: Floats.from(
          noise(
            shape.reduce((a, b) => a * b),
            2,
          ),
        ),
      }
      expect(plan(nothing, { shape, backend, precision }).forward(x)).toEqual(x)
    }
  }
})

describe('a plain function', () => {
  let meanwhile
  const reversal = defineTransform({
    id: 'reversal',
    basis: (k, length) => identityRow(length - 1 - k, length),
    functions() {
      const reverse = (input, output) => (meanwhile?.(), output.set(input.toReversed()))
      return { norm: 'ortho', forward: reverse, inverse: reverse }
    },
  })
  const prepared = plan(reversal, { shape: [2, 3], norm: 'ortho' })
  const x = Float64Array.of(1, 2, 3, 4, 5, 6)

  test('that calls the plan that is running it is refused, and the plan still works', () => {
    meanwhile = () => prepared.forward(new Float64Array(6))
    expect(thrown(() => prepared.forward(x)).code).toBe('ERR_REENTRY')
    meanwhile = undefined
    expect(prepared.forward(x)).toEqual(x.toReversed())
  })

  test('may call any other transform', () => {
    meanwhile = function others() {
      meanwhile = undefined
      dct(noise(6))
      prepared.inverse(noise(6))
      prepared.forward({ re: noise(6), im: noise(6) })
      meanwhile = others
    }
    expect(prepared.forward(x)).toEqual(x.toReversed())
  })
})
