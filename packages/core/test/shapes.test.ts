// Seeded property tests: any shape, axes, blocks, norm, transform for each axis, and kind of `out`.

import { createRegistry, plan } from '@flotkit/core'
import { dctPlugin } from '@flotkit/dct'
import { dftPlugin } from '@flotkit/dft'
import { dstPlugin } from '@flotkit/dst'
import {
  alongAxis,
  convert,
  definition,
  MODES,
  noise,
  NORMS,
  relativeError,
  sampled,
  seeded,
} from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'

const registry = createRegistry(dctPlugin, dstPlugin, dftPlugin)
const IDS = [...registry.list().map(({ id }) => id), 'dft', 'dft', 'dft']

function randomCase(seed) {
  const random = seeded(seed)
  const rank = 1 + random.below(3)
  const long = random.below(rank)
  const blocks = Array.from({ length: rank }, (_, axis) =>
    axis === long ? random.pick([8, 12, 33, 37, 40, 47, 64, 74]) : 2 + random.below(rank === 2 ? 38 : 6),
  )
  const blocked = random() < 0.4
  const shape = blocks.map((size) => size * (blocked ? 1 + random.below(2) : 1))
  const axes = shape.map((_, axis) => axis).filter((axis) => axis === long || random() < 0.6)
  if (random() < 0.5) axes.reverse()
  const size = shape.reduce((a, b) => a * b)
  const x = random() < 0.3 ? { re: noise(size, seed), im: noise(size, seed + 1) } : noise(size, seed)
  const options = {
    shape,
    axes,
    block: blocked ? axes.map((axis) => blocks[axis]) : undefined,
    norm: random.pick(NORMS),
  }
  return { ids: axes.map(() => random.pick(IDS)), options, x, inverse: random() < 0.5 }
}

const SEEDS = Array.from({ length: 120 }, (_, seed) => seed)

test.each(sampled(SEEDS, 2))('case %i follows the definition on both back ends', (seed) => {
  const { ids, options, x, inverse } = randomCase(seed)
  const { shape, axes, block, norm } = options
  const full = axes.reduce(
    (data, axis, i) => alongAxis(data, shape, axis, definition(ids[i], { norm, inverse }), block?.[i]),
    x.re ? x : { re: x, im: new Float64Array(x.length) },
  )
  const expected = x.re || ids.includes('dft') ? full : full.re
  const results = MODES.map(({ backend, precision, Floats, tolerance }) => {
    const prepared = plan(
      ids.map((id) => registry.get(id)),
      { ...options, backend, precision },
    )
    const input = convert(Floats, x)
    const result = inverse ? prepared.inverse(input) : prepared.forward(input)
    expect(prepared.backend).toBe(backend)
    expect(result.re ?? result).toBeInstanceOf(Floats)
    expect(relativeError(result, expected), `${ids} ${JSON.stringify(options)} ${backend} ${precision}`).toBeLessThan(
      tolerance,
    )
    expect(relativeError(input, x)).toBe(0)
    return result
  })
  expect(relativeError(results[0], results[2])).toBeLessThan(1e-15)
})

describe.each(MODES)('$backend $precision', ({ backend, precision, Floats }) => {
  test.each(Array.from({ length: 20 }, (_, seed) => seed))('case %i allows out to overlap the input anyhow', (seed) => {
    const { ids, options, x } = randomCase(seed)
    const prepared = plan(
      ids.map((id) => registry.get(id)),
      { ...options, backend, precision },
    )
    const expected = prepared.forward(x)
    const size = (x.re ?? x).length
    const random = seeded(seed)
    for (const shift of [0, 1, random.below(size), size]) {
      const memory = new Floats(3 * size).fill(NaN)
      const at = (start) => memory.subarray(start, start + size)
      memory.set(x.re ?? x)
      if (x.im) memory.set(x.im, size)
      // At the largest shift, out.re is x.im.
      const out = expected.re ? { re: at(shift), im: at(shift + size) } : at(shift)
      expect(prepared.forward(x.re ? { re: at(0), im: at(size) } : at(0), out)).toBe(out)
      expect(relativeError(out, expected)).toBe(0)
    }
  })

  test.each([
    [[300, 21], 'dct-2'],
    [[257, 9], 'dst-7'],
    [[260, 19], 'dft'],
  ])('columns of %j in tiles with a ragged end follow the definition of %s', (shape, id) => {
    const x = { re: noise(shape[0] * shape[1], 1), im: noise(shape[0] * shape[1], 2) }
    const result = plan(registry.get(id), { shape, axes: [0], backend, precision }).forward(x)
    expect(relativeError(result, alongAxis(x, shape, 0, definition(id)))).toBeLessThan(
      precision === 'f64' ? 1.5e-15 : 6e-7,
    )
  })
})
