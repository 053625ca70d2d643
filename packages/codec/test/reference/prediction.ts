// "Prediction" and "Borrowing" of docs/flot-format.md.
import { zeros } from './plane'

const S = (n) => (n < 0 ? -S(-n) : [0, 2, 5, 9, 13, 17, 21, 26, 32][n] / 32)
const pull = (i, n) => 0.5 * Math.max(0, 1 - i / (2 + n / 8)) ** 2
const grid = (h, w, value) => zeros(h, w).map((row, r) => row.map((_, c) => value(r, c)))

function border(block, { blocks, at }, panel, plane) {
  const { x, y, h, w } = block
  const place = blocks.indexOf(block)
  const corner = x === 0 && y === 0 ? 0 : plane[Math.max(0, y - 1)][Math.max(0, x - 1)]
  const side = (position) => {
    const known = [corner]
    for (let i = 1; i <= w + h; i++) {
      const [X, Y] = position(i)
      if (X < 0 || Y < 0 || X >= panel.w || Y >= panel.h || blocks.indexOf(at(X, Y)) >= place) break
      known.push(plane[Y][X])
    }
    return (i) => known[Math.min(i, known.length - 1)]
  }
  return [side((i) => [x - 1 + i, y - 1]), side((i) => [x - 1, y - 1 + i])]
}

function smooth(mode, U, L, h, w) {
  const all = [...Array.from({ length: w }, (_, c) => U(c + 1)), ...Array.from({ length: h }, (_, r) => L(r + 1))]
  const mean = all.reduce((a, b) => a + b) / (w + h)
  return grid(h, w, (r, c) => {
    const ramps = L(r + 1) + ((U(w + 1) - L(r + 1)) * (c + 1)) / w + U(c + 1) + ((L(h + 1) - U(c + 1)) * (r + 1)) / h
    let P = mode === 0 ? ramps / 2 : mean
    P += pull(r, h) * (U(c + 1) - P)
    return P + pull(c, w) * (L(r + 1) - P)
  })
}

function directional(s, U, L, h, w) {
  const between = (i) => (1 - (i % 1)) * L(Math.floor(i)) + (i % 1) * L(Math.floor(i) + 1)
  const R = (i) => (i >= 0 ? U(i) : between(Math.min(i / s, h)))
  return grid(h, w, (r, c) => {
    const e = Math.floor((r + 1) * s)
    const t = (r + 1) * s - e
    const beta = Math.min(1, r / 20) / 6
    const w0 = (1 - t) ** 2 * (beta * (1 + 2 * t) - t / 2)
    const w3 = t ** 2 * (beta * (3 - 2 * t) - (1 - t) / 2)
    const P = [w0, 1 - t - 2 * w0 + w3, t - 2 * w3 + w0, w3].reduce((sum, weight, i) => sum + weight * R(c + e + i), 0)
    if (s === 0) return P + pull(c, w) * (L(r + 1) - L(0))
    return s > 0 && (c + 1) / s <= w ? P + pull(c, w) * (between(r + 1 + (c + 1) / s) - P) : P
  })
}

export function predict(block, partition, panel, plane, firstPlane) {
  const { x, y, h, w, mode, gain } = block
  const from = (samples) => {
    const [U, L] = border(block, partition, panel, samples)
    const d = mode - 2
    if (d < 0) return smooth(mode, U, L, h, w)
    if (d >= 16) return directional(S(d - 24), U, L, h, w)
    const transposed = directional(S(8 - d), L, U, w, h)
    return grid(h, w, (r, c) => transposed[c][r])
  }
  const P = from(plane)
  if (gain === 0) return P
  const first = from(firstPlane)
  return grid(h, w, (r, c) => P[r][c] + ((gain * (Math.abs(gain) + 4)) / 96) * (firstPlane[y + r][x + c] - first[r][c]))
}
