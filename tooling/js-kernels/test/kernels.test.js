import { readFileSync } from 'node:fs'
import { noise } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'
import { GENERATED, loadGenerator } from '../load.js'

const { dctType, dstType, fft, irfft, KERNELS, kernelsSource, linkedLoops, plan, rfft, signatureOf } =
  await loadGenerator()

const ran = new Set()
for (const [signature, kernel] of Object.entries(KERNELS)) {
  KERNELS[signature] = (...args) => (ran.add(signature), kernel(...args))
}
// Before any test, since a one-shot function plans only at its first call.
const source = kernelsSource()

const bitsOf = (result) =>
  (result.re ? [result.re, result.im] : [result]).map((part) => Buffer.from(part.buffer).toString('hex')).join()

/** Holds a call to WebAssembly's bits, and gives the share of its turns that kernels ran. */
function shareOfKernels(call) {
  let result
  ran.clear()
  const loops = linkedLoops(() => (result = call('js')))
  expect(bitsOf(result) === bitsOf(call('wasm'))).toBe(true)
  const turns = (some) => some.reduce((sum, { count, width }) => sum + count * width, 0)
  return turns(loops.filter((loop) => ran.has(signatureOf(loop)))) / turns(loops)
}

const inputOf = ({ shape }) => Float64Array.from(noise(shape.reduce((a, b) => a * b)))
const planned = (transform, options) => (backend) => plan(transform, { ...options, backend }).forward(inputOf(options))

test('the committed kernels are what the formulas give: if not, run pnpm --filter @flotkit/js-kernels generate', () => {
  expect(source === readFileSync(GENERATED, 'utf8')).toBe(true)
})

describe('kernels run, and give the bits of WebAssembly', () => {
  const types = [2, 3, 4].flatMap((type) => [dctType(type), dstType(type)])

  test.each([40, 64, 250, 480, 960, 1000, 1024, 1200, 2048, 2430])('for types 2 to 4 at %i', (length) => {
    for (const [i, transform] of types.entries()) {
      const options = { shape: [length], norm: i % 2 ? 'ortho' : 'backward' }
      expect(shareOfKernels(planned(transform, options)), transform.id).toBeGreaterThan(0.95)
    }
  })

  test.each([
    { shape: [24, 40], block: [8, 8] },
    { shape: [24, 40], block: [8, 8], norm: 'ortho' },
    { shape: [64, 120] },
    { shape: [256, 67], axes: [0] },
  ])('for the DCT-2 and its inverse of %o', (options) => {
    const plans = {
      js: plan(dctType(2), { ...options, backend: 'js' }),
      wasm: plan(dctType(2), { ...options, backend: 'wasm' }),
    }
    expect(shareOfKernels(planned(dctType(2), options))).toBeGreaterThan(0.95)
    expect(shareOfKernels((backend) => plans[backend].inverse(inputOf(options)))).toBeGreaterThan(0.95)
  })

  test.each([256, 600])('for the FFTs of %i', (n) => {
    const x = Float64Array.from(noise(n))
    const spectrum = rfft(x)
    expect(shareOfKernels((backend) => rfft(x, { backend }))).toBeGreaterThan(0.95)
    expect(shareOfKernels((backend) => irfft(spectrum, { n, backend }))).toBeGreaterThan(0.95)
    expect(shareOfKernels((backend) => fft({ re: x, im: x }, { backend }))).toBeGreaterThan(0.95)
  })
})

describe('the interpreter gives the bits of WebAssembly', () => {
  const sixteen = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((type) => [dctType(type), dstType(type)])

  test('for short transforms, which have no kernels', () => {
    for (const transform of sixteen) {
      expect(shareOfKernels(planned(transform, { shape: [70, 13], axes: [1], norm: 'ortho' })), transform.id).toBe(0)
    }
  })

  test.each([143, 211, 1018])('beside kernels, at %i', (length) => {
    const shares = sixteen.map((transform) => shareOfKernels(planned(transform, { shape: [length] })))
    expect(Math.min(...shares)).toBeLessThan(1)
    expect(Math.max(...shares)).toBeGreaterThan(0)
  })
})
