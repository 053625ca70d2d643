// "Reconstruction" of docs/flot-format.md, by plain matrix products.
import { limit } from './entropy'
import { zeros } from './plane'
import { lap } from './transforms'

const NEIGHBOURS = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
]

const transpose = (A) => A[0].map((_, j) => A.map((row) => row[j]))

function times(A, B) {
  const product = zeros(A.length, B[0].length)
  A.forEach((row, i) => row.forEach((a, k) => a !== 0 && B[k].forEach((b, j) => (product[i][j] += a * b))))
  return product
}

export function inverse(V, H, C) {
  if (C.every((row) => row.every((c) => c === 0))) return C
  return times(V.inverse(C.length), transpose(times(H.inverse(C[0].length), transpose(C))))
}

/** `sides` are those of the blocks along the line. */
export function unlap(transform, line, sides) {
  for (let i = 1, edge = sides[0]; i < sides.length; edge += sides[i++]) {
    lap(transform, line, edge, 2 * Math.floor(Math.min(sides[i - 1], sides[i]) / 2), -1)
  }
}

export function filter({ filtering, step }, [f, ...weights], plane, panel, filtered) {
  const mirror = (i, N) => (i < 0 ? mirror(-1 - i, N) : i >= N ? mirror(2 * N - 1 - i, N) : i)
  const sample = (y, x) => plane[mirror(panel.y + y, plane.length)][mirror(panel.x + x, plane[0].length)]
  const alpha = (f >> 2) / 32
  const [beta = 0, gamma = 0] = weights.map((byte) => (byte < 128 ? byte : byte - 256) / 256)
  noise(filtering, sample, panel, alpha > 0 ? (f % 4) + 1 : 0, step).forEach((row, y) =>
    row.forEach((value, x) => {
      const z = sample(y, x)
      const d = weights.length > 0 ? NEIGHBOURS.map(([dy, dx]) => sample(y + dy, x + dx) - z) : []
      const drawn = d.reduce((sum, di) => sum + beta * limit(di, -step / 4, step / 4) + gamma * di, 0)
      filtered[panel.y + y][panel.x + x] = z - alpha * value + drawn
    }),
  )
}

function noise(transform, sample, panel, n, step) {
  const { T } = transform
  const mean = zeros(panel.h, panel.w)
  for (const s of [3, 6, 1, 5].slice(0, n)) {
    for (let y = -s; y < panel.h; y += 8) {
      for (let x = -s; x < panel.w; x += 8) {
        const Z = zeros(8, 8).map((row, i) => row.map((_, j) => sample(y + i, x + j)))
        const C = times(times(T(8), Z), transpose(T(8))).map((row) => row.map((c) => c / (1 + (c / (0.4 * step)) ** 4)))
        inverse(transform, transform, C).forEach((row, i) =>
          row.forEach((value, j) => mean[y + i]?.[x + j] !== undefined && (mean[y + i][x + j] += value / n)),
        )
      }
    }
  }
  return mean
}

export function toSamples(
  { image, width, height, channels, peak, headroom, bitDepth, offsets, rotations },
  planes,
  alpha,
) {
  const M = zeros(planes.length, planes.length).map((row, p) => row.map((_, c) => +(p === c)))
  for (const { a, b, t } of rotations) {
    const [cos, sin] = [(1 - t * t) / (1 + t * t), (2 * t) / (1 + t * t)]
    ;[M[a], M[b]] = [M[a].map((v, c) => cos * v + sin * M[b][c]), M[b].map((v, c) => cos * v - sin * M[a][c])]
  }
  const F = 2 ** (bitDepth - 1)
  return Array.from({ length: width * height * channels }, (_, i) => {
    const [c, x, y] = [i % channels, Math.floor(i / channels) % width, Math.floor(i / channels / width)]
    if (c === planes.length) return alpha[y][x]
    const z = planes.reduce((sum, plane, p) => sum + M[p][c] * plane[y][x], offsets[c] ?? 0)
    if (image)
      return limit(Math.floor(z + 0.500123), 0, channels % 2 === 0 && c === channels - 1 ? peak : peak - headroom)
    return bitDepth ? limit(Math.floor(z * F + 0.500123), -F, F - 1) / F : Math.fround(z)
  })
}
