// "Transforms" and "Lapping" of docs/flot-format.md.

const list = (length, item) => Array.from({ length }, item)
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0)

function remembered(make) {
  const made = new Map([[1, [[1]]]])
  return (N) => made.get(N) ?? made.set(N, make(N)).get(N)
}

/** Gauss and Jordan's elimination. */
function invert(A) {
  const rows = A.map((row, i) => [...row, ...row.map((_, j) => +(i === j))])
  rows.forEach((_, i) => {
    const pivot = rows.reduce((best, row, r) => (r > i && Math.abs(row[i]) > Math.abs(rows[best][i]) ? r : best), i)
    const unit = rows[pivot].map((value) => value / rows[pivot][i])
    rows[pivot] = rows[i]
    rows.forEach((row, r) => (rows[r] = r === i ? unit : row.map((value, j) => value - row[i] * unit[j])))
  })
  return rows.map((row) => row.slice(A.length))
}

function withMatrices(sequences, orthonormal = true) {
  const unit = (row, length = Math.sqrt(dot(row, row))) => row.map((value) => value / length)
  const T = remembered((N) => sequences(N).map((row) => unit(row)))
  return { T, inverse: remembered((N) => (orthonormal ? T(N).map((_, n) => T(N).map((row) => row[n])) : invert(T(N)))) }
}

export function fromCode(code) {
  if (code === 16)
    return { ...fromCode(9), window: (M) => list(M, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * M))) }
  const [l, r] = [code >> 2, code % 4]
  const [a, aRight] = [l, r].map((end) => [0, 0.5, 0.5, 1][end])
  const b = (+(l >= 2) + +(r >= 2)) / 2
  const f = l >= 2 ? Math.sin : Math.cos
  const divisor = (n, N) => ((n === 0 && l === 0) || (n === N - 1 && r === 0) ? Math.SQRT2 : 1)
  return withMatrices((N) =>
    list(N, (_, k) => list(N, (_, n) => f((Math.PI * (n + a) * (k + b)) / (N - 1 + a + aRight)) / divisor(n, N))),
  )
}

export function fromPlugin({ basis, frequencyOrder, orthogonal, overlap, extension }) {
  const sequences = (N) => Array.from(frequencyOrder?.(N) ?? Array(N).keys(), (k) => Array.from(basis(k, N)))
  return {
    ...withMatrices(sequences, orthogonal !== false),
    window: overlap?.window,
    symmetric: extension?.left?.[1] === 'S',
  }
}

export function lap({ window, symmetric }, z, e, M, sign) {
  const w = window(M)
  for (let i = 0; i < M / 2; i++) {
    const [c, s] = [w[M / 2 + i], (symmetric ? -sign : sign) * w[M / 2 - 1 - i]]
    ;[z[e + i], z[e - 1 - i]] = [c * z[e + i] - s * z[e - 1 - i], c * z[e - 1 - i] + s * z[e + i]]
  }
}

export function fingerprint(transform, sides) {
  const lengths = [...new Set(sides)].filter((N) => N > 1).sort((a, b) => a - b)
  let s = 1
  const draw = (N) => list(N, () => (s = (75 * s) % 65537) / 32768 - 1)
  return lengths.reduce((sum, N) => {
    const [a, b] = [draw(N), draw(N)]
    if (transform.window) lap(transform, a, N >> 1, 2 * (N >> 1), 1)
    const transformed = transform.T(N).map((row) => dot(row, a))
    return sum + dot(b, transformed) / Math.sqrt(N)
  }, 0)
}
