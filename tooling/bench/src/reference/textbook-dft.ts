// The plainest O(N log N) DFT: radix 2, and Bluestein's chirp for other lengths. It shares nothing with the engine.

/** Complex values as two arrays. */
export interface Split {
  re: Float64Array
  im: Float64Array
}

/** `length` complex zeros. */
export function zeros(length: number): Split {
  return { re: new Float64Array(length), im: new Float64Array(length) }
}

/** Multiplies element `i` by e^(j·angle). */
export function rotate({ re, im }: Split, i: number, angle: number): void {
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  const real = re[i] * cos - im[i] * sin
  im[i] = re[i] * sin + im[i] * cos
  re[i] = real
}

/** Replaces `data` by its DFT. */
export function textbookDft(data: Split): void {
  if (Number.isInteger(Math.log2(data.re.length))) radixTwo(data)
  else bluestein(data)
}

const knownRoots = new Map<number, Split>()

/** e^(−jπk/half) for k below `half`. */
function rootsOf(half: number): Split {
  let roots = knownRoots.get(half)
  if (!roots) {
    knownRoots.set(half, (roots = zeros(half)))
    roots.re.fill(1)
    for (let k = 0; k < half; k++) rotate(roots, k, (-Math.PI * k) / half)
  }
  return roots
}

function radixTwo({ re, im }: Split): void {
  const length = re.length
  const shift = Math.clz32(length) + 1
  const reversed = new Uint32Array(length)
  for (let i = 1; i < length; i++) reversed[i] = (reversed[i >> 1] >> 1) | ((i & 1) << (31 - shift))
  for (const part of [re, im]) {
    const copy = part.slice()
    for (let i = 0; i < length; i++) part[i] = copy[reversed[i]]
  }
  for (let half = 1; half < length; half *= 2) {
    const roots = rootsOf(half)
    for (let start = 0; start < length; start += 2 * half) {
      for (let k = 0, even = start, odd = start + half; k < half; k++, even++, odd++) {
        const real = re[odd] * roots.re[k] - im[odd] * roots.im[k]
        const imaginary = re[odd] * roots.im[k] + im[odd] * roots.re[k]
        re[odd] = re[even] - real
        im[odd] = im[even] - imaginary
        re[even] += real
        im[even] += imaginary
      }
    }
  }
}

// nk = (n² + k² − (k − n)²) / 2 turns the DFT into a convolution.
function bluestein(data: Split): void {
  const length = data.re.length
  const padded = 2 ** Math.ceil(Math.log2(2 * length))
  const chirp = (n: number): number => (Math.PI * ((n * n) % (2 * length))) / length
  const signal = zeros(padded)
  const kernel = zeros(padded)
  signal.re.set(data.re)
  signal.im.set(data.im)
  for (let n = 0; n < length; n++) {
    rotate(signal, n, -chirp(n))
    kernel.re[n] = kernel.re[(padded - n) % padded] = Math.cos(chirp(n)) / padded
    kernel.im[n] = kernel.im[(padded - n) % padded] = Math.sin(chirp(n)) / padded
  }
  radixTwo(signal)
  radixTwo(kernel)
  for (let k = 0; k < padded; k++) {
    const real = signal.re[k] * kernel.re[k] - signal.im[k] * kernel.im[k]
    signal.im[k] = signal.re[k] * kernel.im[k] + signal.im[k] * kernel.re[k]
    signal.re[k] = real
  }
  // Exchanging the parts inverts a DFT.
  radixTwo({ re: signal.im, im: signal.re })
  data.re.set(signal.re.subarray(0, length))
  data.im.set(signal.im.subarray(0, length))
  for (let k = 0; k < length; k++) rotate(data, k, -chirp(k))
}
