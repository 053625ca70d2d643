import { matrixTransform } from '@flotkit/analysis'
import { basisMatrix, createRegistry, defineTransform, frequencyOrder } from '@flotkit/core'
import { dctPlugin } from '@flotkit/dct'
import { dftPlugin } from '@flotkit/dft'
import { dstPlugin } from '@flotkit/dst'
import { haarPlugin } from '@flotkit/haar'
import { hadamardPlugin } from '@flotkit/hadamard'
import { hartleyPlugin } from '@flotkit/hartley'
import { expect } from 'vitest'

export const registry = createRegistry(dctPlugin, dstPlugin, dftPlugin, haarPlugin, hadamardPlugin, hartleyPlugin)
export const transforms = registry.list()
export const sixteen = [...dctPlugin.transforms, ...dstPlugin.transforms]
export const [dct2, dst2, dst7, dft] = ['dct-2', 'dst-2', 'dst-7', 'dft'].map((id) => registry.get(id))

/** A coarse DCT-2 of length 4, whose odd rows are not orthogonal. */
export const skewed = matrixTransform([1, 1, 1, 1, 1, 1, -1, -1, 1, -1, -1, 1, 2, -1, 1, -2], { id: 'skewed' })

export const lapped = defineTransform({
  ...registry.get('dst-4'),
  id: 'lapped',
  overlap: { window: (width) => ramp(width).map((i) => Math.sin((Math.PI * (i + 0.5)) / (2 * width))) },
})

export const ramp = (length) => Array.from({ length }, (_, n) => n)

/** A seeded random walk. */
export function walk(length, seed = 1) {
  let level = 3
  return Array.from({ length }, () => {
    seed = (seed * 48271) % 2147483647
    return (level = 0.9 * level + seed / 2 ** 30 - 0.7)
  })
}

export function expectClose(actual, expected, tolerance = 1e-13) {
  expect(actual.length).toBe(expected.length)
  const scale = Math.max(1, ...Array.from(expected, Math.abs))
  expect(Math.max(0, ...Array.from(actual, (value, n) => Math.abs(value - expected[n])))).toBeLessThan(
    tolerance * scale,
  )
}

export function expectError(call, code, message) {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }))
}

/** The rows of the orthonormal matrix as [re, im] pairs, each with its frequency rank. */
function rowsOf(transform, length) {
  if (length === 1) return [{ rank: 0, entries: [[1, 0]] }]
  const matrix = basisMatrix(transform, length, { norm: 'ortho' })
  return ramp(length).map((k) => ({
    rank: frequencyOrder(transform, length).indexOf(k),
    entries: ramp(length).map((n) => [(matrix.re ?? matrix)[k * length + n], matrix.im?.[k * length + n] ?? 0]),
  }))
}

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c]

/** The definition, with no shortcut: for every L, mirror, multiply by the matrix, zero, invert and subtract. */
export function byDefinition(transform, x, [rows, columns], [height, width], by) {
  const size = height * width
  const across = rowsOf(transform.across ?? transform, width)
  const basis = rowsOf(transform.down ?? transform, height).flatMap((u) =>
    across.map((v) => ({
      rank: u.rank + v.rank,
      entries: u.entries.flatMap((a) => v.entries.map((b) => times(a, b))),
    })),
  )
  const reflect = (n, length) =>
    n < 0 ? reflect(-1 - n, length) : n < length ? n : reflect(2 * length - 1 - n, length)
  const results = ramp(size + 1).map(() => ({ re: [], im: [], msae: 0 }))
  for (let top = 0; top < rows; top += height) {
    for (let left = 0; left < columns; left += width) {
      const places = ramp(size).map((n) => [top + Math.floor(n / width), left + (n % width)])
      const block = places.map(([row, column]) => x[reflect(row, rows) * columns + reflect(column, columns)])
      const terms = basis
        .map((row) => ({
          ...row,
          X: [0, 1].map((part) => block.reduce((sum, v, n) => sum + v * row.entries[n][part], 0)),
        }))
        .sort((a, b) => (by === 'frequency' ? a.rank - b.rank : Math.hypot(...b.X) - Math.hypot(...a.X)))
      places.forEach(([row, column], n) => {
        if (row >= rows || column >= columns) return
        let [re, im] = [0, 0]
        for (let kept = 0; kept <= size; kept++) {
          const result = results[size - kept]
          result.re[row * columns + column] = re
          result.im[row * columns + column] = im
          result.msae += ((block[n] - re) ** 2 + im ** 2) / x.length
          if (kept === size) break
          const { X, entries } = terms[kept]
          const term = times(X, [entries[n][0], -entries[n][1]])
          re += term[0]
          im += term[1]
        }
      })
    }
  }
  return results
}
