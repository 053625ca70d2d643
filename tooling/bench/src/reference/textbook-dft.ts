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

/** Multiplies each of the first `count` elements by the same element of `factors`. */
function multiply({ re, im }: Split, factors: Split, count: number): void {
  for (let i = 0; i < count; i++) {
    const real = re[i] * factors.re[i] - im[i] * factors.im[i]
    im[i] = re[i] * factors.im[i] + im[i] * factors.re[i]
    re[i] = real
  }
}

/** The chirp e^(−jπn²/length), and the spectrum of its conjugate on a cycle long enough for a convolution. */
function chirpOf(length: number): { chirp: Split; kernel: Split } {
  const padded = 2 ** Math.ceil(Math.log2(2 * length))
  const [chirp, kernel] = [zeros(length), zeros(padded)]
  chirp.re.fill(1)
  for (let n = 0; n < length; n++) {
    rotate(chirp, n, (-Math.PI * ((n * n) % (2 * length))) / length)
    kernel.re[n] = kernel.re[(padded - n) % padded] = chirp.re[n] / padded
    kernel.im[n] = kernel.im[(padded - n) % padded] = -chirp.im[n] / padded
  }
  radixTwo(kernel)
  return { chirp, kernel }
}

// The lines of an array come one after another, all of one length.
let latest: ReturnType<typeof chirpOf> | undefined

// nk = (n² + k² − (k − n)²) / 2 turns the DFT into a convolution.
function bluestein(data: Split): void {
  const length = data.re.length
  if (latest?.chirp.re.length !== length) latest = chirpOf(length)
  const { chirp, kernel } = latest
  const signal = zeros(kernel.re.length)
  signal.re.set(data.re)
  signal.im.set(data.im)
  multiply(signal, chirp, length)
  radixTwo(signal)
  multiply(signal, kernel, kernel.re.length)
  // Exchanging the parts inverts a DFT.
  radixTwo({ re: signal.im, im: signal.re })
  multiply(signal, chirp, length)
  data.re.set(signal.re.subarray(0, length))
  data.im.set(signal.im.subarray(0, length))
}
