// "A block" of docs/flot-format.md.
import { level, limit } from './entropy'

const H = [0, -1, -3, -2, 2, 3, 1]

export const ANGLE_PRIOR = ([i, j]) => 16384 * (H[i] + H[j])

export function readMode({ dy, dx }, { A, B, G }, models) {
  const kind = (K) => (K ? Math.min(K.mode, 2) : 3)
  const bit = (j) => models.kind([dy + dx, j], [kind(A), kind(B), j], [kind(G), j])
  if (!bit(0)) return bit(1)

  let [low, high] = [0, 33]
  for (let round = 0; high - low > 1; round++) {
    const middle = (low + high) >> 1
    const hint = (K) => {
      const d = K?.mode - 2
      if (kind(K) !== 2 || d < low - 4 || d >= high + 4) return 0
      if (d < low || d >= high) return d < low ? 1 : 6
      if (high - low > 3 && d === middle - 1) return 3
      if (high - low > 3 && d === middle) return 4
      return d < middle ? 2 : 5
    }
    const second = [middle, round < 2 ? Math.sign(dy - dx) : -1]
    if (models.angle([hint(A), hint(B)], second, [round, G ? hint(G) : hint(A) || hint(B)])) low = middle
    else high = middle
  }
  return 2 + low
}

export function readGain({ dy, dx }, { A, B, G }, models) {
  const [a, b, g] = [A, B, G].map((K) => K?.gain ?? 0)
  const bit = (row, ...contexts) => models.gain(...contexts.map((context) => [row, context]))
  const signs = [Math.sign(a), Math.sign(b)]
  if (!bit('any', dy + dx, signs, g !== 0)) return 0
  const s = bit('sign', 0, signs, Math.sign(g)) ? -1 : 1
  let n = 1
  const c = (v) => (v <= 0 ? 0 : 3 + limit(v - n, -2, 2))
  while (n <= 7 && bit('size', n, c(s * a), c(s * b))) n++
  return s * n
}

export function readTransforms({ h, w, dy, dx, mode, q }, lastBand, { horizontal, vertical }, models) {
  const place = (set, side, axis, ...first) => {
    if (side === 1 || (lastBand === 0 && q[0][0] === 0)) return 0
    const sector = mode < 2 ? mode : 2 + ((mode - 2 + 4) >> 3)
    let i = 0
    while (i < set.length - 1 && models.member([i, ...first], [i, axis, sector], [i, level(lastBand, 15)])) i++
    return i
  }
  const across = place(horizontal, w, 'x', dx, 0)
  return { H: horizontal[across], V: vertical[place(vertical, h, 'y', dy, Math.min(1 + across, 7))] }
}
