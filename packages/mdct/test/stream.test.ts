import { createMdct, imdct, mdct } from '@flotkit/mdct'
import { describe, expect, test, vi } from 'vitest'
import { expectClose, expectError, noise, range, SETTINGS } from './definition'

const hops = (values, size) => range(values.length / size).map((t) => values.slice(t * size, (t + 1) * size))

describe.each(SETTINGS)('on $backend in $precision', ({ tolerance, ...settings }) => {
  test.each([2, 6, 18, 128, 480, 2 * 101])('a stream in hops of %i equals the whole', (size) => {
    const options = { size, window: 'vorbis', ...settings }
    const stream = createMdct(options)
    expect(stream).toMatchObject({ size, ...settings })
    const x = noise(3 * size)
    const frames = hops([...x, ...Array(size).fill(0)], size).flatMap((hop) => [...stream.forward(hop)])
    expectClose(frames, mdct(x, options), tolerance)

    const any = noise(4 * size, 5)
    const back = hops(any, size).flatMap((frame) => [...stream.inverse(frame)])
    expectClose(back.slice(size), imdct(any, { ...options, n: 3 * size }), tolerance)
  })
})

test('in place and interleaved, each call gives back the hop before, until a reset', () => {
  const stream = createMdct({ size: 8 })
  const buffer = new Float64Array(8)
  const pass = (hop) => {
    buffer.set(hop)
    expect(stream.inverse(stream.forward(buffer, buffer), buffer)).toBe(buffer)
    return [...buffer]
  }
  const x = noise(24)
  expectClose(hops(x, 8).flatMap(pass), [...Array(8).fill(0), ...x.slice(0, 16)], 2e-15)
  stream.reset()
  expect(Math.hypot(...pass(Array(8).fill(0)))).toBe(0)
})

test('no call compiles anything, however long the stream runs', () => {
  const stream = createMdct({ size: 960, precision: 'f32' })
  const spies = ['Module', 'Instance', 'Memory'].map((name) => vi.spyOn(WebAssembly, name))
  const buffer = Float32Array.from(noise(960))
  for (let t = 0; t < 5000; t++) stream.inverse(stream.forward(buffer, buffer), buffer)
  const calls = spies.map((spy) => spy.mock.calls.length)
  vi.restoreAllMocks()
  expect([stream.backend, ...calls]).toEqual(['wasm', 0, 0, 0])
})

test('a refused call leaves the stream as it was', () => {
  const [stream, x] = [createMdct({ size: 4 }), noise(8)]
  stream.forward(x.slice(0, 4))
  expectError(() => stream.forward(x), 'ERR_SHAPE', /samples must hold one hop, 4 numbers; got 8/)
  expectError(() => stream.forward(x.slice(4), new Float32Array(4)), 'ERR_OUT', /Float64Array/)
  expectError(() => stream.inverse(new Float64Array(3)), 'ERR_SHAPE', /coefficients.*got 3/)
  expectClose(stream.forward(x.slice(4)), mdct(x, { size: 4 }).subarray(4, 8), 2e-15)
  expectError(() => createMdct({ size: 7 }), 'ERR_LENGTH', /even/)
})
