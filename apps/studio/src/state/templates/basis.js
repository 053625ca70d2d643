// A flotkit plugin: one transform, or an array of them.
// The command line takes it too: --plugin ./my-transform.mjs
export default {
  id: 'my-transform',
  title: 'Helmert contrasts',

  // Row k of the basis, at any scale. The rows must be orthogonal.
  // Here: the mean, then each sample against all those before it.
  basis(k, length) {
    const row = new Float64Array(length)
    if (k === 0) return row.fill(1)
    row.fill(1, 0, k)
    row[k] = -k
    return row
  },

  // Optional: the lengths that it takes.
  // lengths: { description: 'even', includes: (n) => n % 2 === 0 },

  // Optional: the rows from lowest frequency to highest.
  // frequencyOrder: (n) => [...Array(n).keys()],

  // Optional: how the basis continues a signal past its ends.
  // extension: { left: 'HS', right: 'HS' },
}
