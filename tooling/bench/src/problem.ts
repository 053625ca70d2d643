import type { FloatArray, Precision } from '@flotkit/core'

/** One forward transform in the `'backward'` norm. Complex data is interleaved wherever it is compared. */
export interface Problem {
  /** A registry id, or `'rfft'`. `'dft'` takes complex input. Those two take one axis only. */
  readonly transform: string
  readonly shape: readonly number[]
  /** The axes to transform. The default is all. */
  readonly axes?: readonly number[]
  /** The side of the blocks, along every transformed axis. */
  readonly block?: number
  readonly precision?: Precision
  /** How many threads a native peer may use. The default is one. */
  readonly threads?: number
}

/** One axis of a problem's array, which is transformed in runs of `length`. A length of 1 leaves the axis alone. */
export interface Axis {
  readonly size: number
  readonly length: number
  readonly stride: number
}

/** How many elements an array of this shape has. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((product, size) => product * size, 1)
}

/** Every axis of a problem, transformed or not. */
export function axesOf({ shape, axes, block }: Problem): Axis[] {
  return shape.map((size, axis) => ({
    size,
    length: axes && !axes.includes(axis) ? 1 : (block ?? size),
    stride: sizeOf(shape.slice(axis + 1)),
  }))
}

/** A problem in a few words, such as `dct-2 512×512 in 8×8` or `dct-2 4096×40 along 1 f32`. */
export function labelOf({ transform, shape, axes, block, precision }: Problem): string {
  const along = axes ? ` along ${axes.join(',')}` : ''
  const blocks = block ? ` in ${(axes ?? shape).map(() => block).join('×')}` : ''
  return `${transform} ${shape.join('×')}${along}${blocks}${precision === 'f32' ? ' f32' : ''}`
}

/** An array of zeros in a problem's precision. */
export function blankOf({ precision }: Pick<Problem, 'precision'>, length: number): FloatArray {
  return precision === 'f32' ? new Float32Array(length) : new Float64Array(length)
}

/** Fills an array with seeded white noise in [−1, 1). */
export function fillWithNoise<Values extends FloatArray>(values: Values): Values {
  let state = 0x2545f491
  for (let i = 0; i < values.length; i++) {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    // An odd divisor fills the whole mantissa; short ones would make the first additions exact.
    values[i] = state / (2 ** 31 + 1)
  }
  return values
}

/** The input that every contender gets, in the problem's precision. */
export function typedInputOf(problem: Problem): FloatArray {
  return fillWithNoise(blankOf(problem, sizeOf(problem.shape) * (problem.transform === 'dft' ? 2 : 1)))
}

/** The same input, exactly, in f64. */
export function inputOf(problem: Problem): Float64Array {
  const values = typedInputOf(problem)
  return values instanceof Float64Array ? values : new Float64Array(values)
}
