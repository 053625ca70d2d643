// "Partition" and "Levels" of docs/flot-format.md.
import { bits, level, limit, shift } from './entropy'

const LINE_WEIGHTS = [8, 7, 6, 3, 3, 2, 2, 1, 1]
const WEIGHTS = [
  [0, 1, 3, 0, 0],
  [1, 3, 6, 2, 0],
  [3, 6, 8, 6, 3],
  [0, 2, 6, 3, 1],
  [0, 0, 3, 1, 0],
]

const AFTER = [
  [0, 5, 1, 6, 2, 4, 3, 7],
  [2, 7, 3, 4, 0, 6, 1, 5],
]

export const MAGNITUDE_PRIOR = ([L]) => 16384 * (L - 15)

export const zeros = (h, w) => Array.from({ length: h }, () => new Array(w).fill(0))

export function readPartition({ tile }, panel, models, guide) {
  const blocks = []
  const at = (x, y) => {
    if (x < 0 || y < 0) return undefined
    ;[x, y] = [Math.min(x, panel.w - 1), Math.min(y, panel.h - 1)]
    return blocks.findLast((b) => x >= b.x && x < b.x + b.w && y >= b.y && y < b.y + b.h)
  }
  const cut = (v) => limit(v, -2, 2)
  const visit = (x, y, dy, dx) => {
    if (x >= panel.w || y >= panel.h) return
    const [h, w] = [tile.h / 2 ** dy, tile.w / 2 ** dx]
    const self = { x, y, dy, dx, h, w }
    const [A, B, G] = [at(x, y - 1) ?? self, at(x - 1, y) ?? self, guide?.at(x, y)]
    const third = G ? [cut(G.dy - dy), cut(G.dx - dx)] : [cut(A.dy - dy), cut(B.dx - dx)]
    const contexts = [[dy, dx], [cut(A.dx - dx), cut(B.dy - dy)], third]
    const [tall, wide] = [dy < tile.dy, dx < tile.dx]
    if (!(tall || wide) || !models.split(...contexts)) {
      blocks.push({ ...self, q: zeros(h, w), activity: zeros(h, w) })
    } else if (tall && wide ? models.direction(...contexts) : wide) {
      visit(x, y, dy, dx + 1)
      visit(x + w / 2, y, dy, dx + 1)
    } else {
      visit(x, y, dy + 1, dx)
      visit(x, y + h / 2, dy + 1, dx)
    }
  }
  for (let y = 0; y < panel.h; y += tile.h) for (let x = 0; x < panel.w; x += tile.w) visit(x, y, 0, 0)
  return { blocks, at }
}

/** Gives the number of the last band read. */
export function readLevels(block, { A: above, B, G }, { at }, trellis, models, decoder) {
  const { h, w, dy, dx } = block
  const line = h === 1 || w === 1
  const bands = []
  for (let sum = 0; sum <= h + w - 2; sum++) {
    for (let u = 0; u < h; u++) {
      if (sum >= u && sum - u < w) (bands[line ? Math.ceil(sum / 8) : sum] ??= []).push([u, sum - u])
    }
  }
  const A = above ?? (B && at(B.x - 1, 0))
  let state = 0

  for (const [band, members] of bands.entries()) {
    const sums = { m: 0, near: 0, outer: 0 }
    for (const [u, v] of members) {
      const activity = (K) => K.activity[shift(u * 2 ** dy, K.dy)][shift(v * 2 ** dx, K.dx)]
      const near = activity(block)
      const far = activity(A ?? B ?? block) + activity(B ?? A ?? block)
      const under = G ? activity(G) : 0
      const m = readMagnitude(near, far, under, [level(band, 15), u > 0, v > 0], state % 2, models, decoder)
      const size = trellis && m > 0 ? 2 * m - (state % 2) : m
      block.q[u][v] = m > 0 && decoder.plain(1) ? -size : size
      if (trellis) state = AFTER[m % 2][state]
      if (m > 0) spread(block, u, v, line, Math.min(m, 2 ** 20))
      sums.m += Math.min(m, 2 ** 20)
      sums.near += Math.min(near, 1023)
      sums.outer += Math.min(far + under, 1023)
    }
    if (band === bands.length - 1 || (band > 0 && sums.m === 0)) continue
    const more = models.more(
      [level(band, 15), Math.min(dy + dx, 7)],
      [level(sums.m, 15), level(shift(sums.near, 1), 15)],
      [level(Math.floor(sums.outer / members.length), 19), band > 0],
    )
    if (!more) return band
  }
  return bands.length - 1
}

export function readMagnitude(near, far, under, place, odd, models, { plain }) {
  const expected = 8 * near + far
  const k = Math.max(0, bits(expected) - 10)
  const contexts = [
    [level(shift(expected, k), 19), k > 0, odd],
    place,
    [level(shift(under, k), 19), shift(level(shift(near, k), 15), 1)],
  ]
  let high = 0
  while (high < 16 && models.magnitude(...contexts.map((context) => [...context, Math.min(high, 2)]))) high++
  if (high === 16) {
    let n = 0
    while (plain(1)) n++
    high = 15 + 2 ** n + plain(n)
  }
  return high * 2 ** k + plain(k)
}

function spread({ activity, h, w }, u, v, line, amount) {
  for (let i = Math.max(0, u - 8); i < Math.min(h, u + 9); i++) {
    for (let j = Math.max(0, v - 8); j < Math.min(w, v + 9); j++) {
      const weight = line ? LINE_WEIGHTS[Math.abs(i - u + j - v)] : WEIGHTS[i - u + 2]?.[j - v + 2]
      activity[i][j] += amount * (weight ?? 0)
    }
  }
}

export function firstLevel(block, { at }, { tile }) {
  const { x, y, h, w } = block
  const list = []
  for (let i = 0; i < w; i += tile.w / 2 ** tile.dx) list.push(at(x + i, y - 1))
  for (let i = 0; i < h; i += tile.h / 2 ** tile.dy) list.push(at(x - 1, y + i))
  const known = list.filter(Boolean)
  if (known.length === 0) return 0
  const scale = ({ dy, dx }) => ((dy + dx) % 2 ? 181 : 128) * 2 ** shift(dy + dx, 1)
  const sum = known.reduce((sum, K) => sum + K.q[0][0] * scale(K), 0)
  const divisor = known.length * scale(block)
  return limit(Math.floor((2 * sum + divisor) / (2 * divisor)), -(2 ** 27), 2 ** 27)
}
