// The machinery behind functions like `dct` and `fftn`: SciPy's options in, a cached executor out.

import { BACKENDS, createProgram, rangeError, type Backend, type Recipe } from '@flotkit/engine'
import { checkInteger, checkIntegers, show } from './arguments'
import { remember, type Shelf } from './cache'
import type { Integers, Output } from './data'
import { checkLength } from './define'
import { createExecutor, type Executor, type Runner } from './executor'
import { readAnyInput, recycle, shapeOf, type Input } from './input'
import { NORMS } from './norm'
import { completed, forRealInput } from './real-input'
import { resize } from './resize'
import { byStages, type Staged } from './routes/stages'
import { checkSettings, type Settings } from './settings'
import { checkAxes, checkShape, linesAlong, product } from './shape'
import type { Norm } from './transform'

interface CommonOptions<Out> {
  /** The size of each axis of flat, row-major data. Nested data and views give their own. */
  readonly shape?: Integers
  /** The default is `'backward'`. */
  readonly norm?: Norm
  /** Receives the result. It may be the input. */
  readonly out?: Out
  /** The default is the fastest that works. */
  readonly backend?: Backend
}

/** The options of a one-shot function along one axis. */
export interface AxisOptions<Out = Output> extends CommonOptions<Out> {
  /** The length to which the axis is first cut, or padded with zeros. */
  readonly n?: number
  /** The default is the last. */
  readonly axis?: number
}

/** The options of a one-shot function along several axes. */
export interface AxesOptions<Out = Output> extends CommonOptions<Out> {
  /** The length to which each transformed axis is first cut or padded; −1 leaves one as it is. */
  readonly s?: Integers
  /** The default is all, or the last ones if `s` is shorter. */
  readonly axes?: Integers
}

/** @internal */
export const AXIS_OPTIONS: readonly string[] = ['out', 'norm', 'n', 'shape', 'axis', 'backend']
/** @internal */
export const AXES_OPTIONS: readonly string[] = ['out', 'norm', 's', 'shape', 'axes', 'backend']

type Extra = { readonly orthogonalize?: boolean }

/** @internal One direction of a transform, as a function that plans for itself. */
export interface OneShot {
  readonly shelf: Shelf
  /** Throws for a length that it cannot take. */
  recipe(length: number, settings: Settings): Recipe
  /** The result is `{ re, im }` even if no axis is transformed. */
  readonly complex?: boolean
  /** For the real FFTs, which treat the last of the axes apart. */
  readonly lastAxis?: {
    recipe(length: number, settings: Settings): Recipe
    /** It runs before the other axes. */
    readonly first: boolean
    /** How much input it needs, where `n` or `s` gives the length of its result. */
    inputLength?(resultLength: number): number
  }
}

/** @internal */
export function oneShot(transform: Staged, inverse: boolean): OneShot {
  return {
    shelf: new Map(),
    recipe(length, settings) {
      checkLength(transform, length)
      return byStages(transform, length, settings, inverse)
    },
  }
}

const VARIANTS_OF_A_BACKEND = 32
const VARIANTS = VARIANTS_OF_A_BACKEND * (BACKENDS.length + 1)

/** All that tells two executors of one shape apart, as a number below `VARIANTS`. */
function variant({ im, single }: Input, { norm, orthogonalize, backend }: Settings): number {
  const flags = (im ? 4 : 0) + (single ? 8 : 0) + (orthogonalize ? 16 : 0)
  return NORMS.indexOf(norm) + flags + (backend ? VARIANTS_OF_A_BACKEND * (BACKENDS.indexOf(backend) + 1) : 0)
}

/** Each axis with its recipe, in the order in which they run. */
function passesOf(
  shot: OneShot,
  shape: number[],
  axes: number[],
  settings: Settings,
): { axis: number; recipe: Recipe }[] {
  const empty = axes.find((axis) => shape[axis] === 0)
  if (empty !== undefined) {
    const along = shape.length > 1 ? ` along axis ${empty}, which is transformed` : ''
    throw rangeError('ERR_LENGTH', `x is empty${along}; the minimum length is 1.`)
  }
  const passes = axes.map((axis) => {
    const source = (axis === axes.at(-1) && shot.lastAxis) || shot
    return { axis, recipe: source.recipe(shape[axis], settings) }
  })
  return shot.lastAxis?.first ? [...passes.slice(-1), ...passes.slice(0, -1)] : passes
}

/** For a batch of no lines. */
const IDLE: Runner = { backend: 'js', run() {} }

function prepare(
  shot: OneShot,
  key: number | string,
  input: Input,
  shape: number[],
  axes: number[],
  settings: Settings,
): Executor {
  const passes = passesOf(shot, shape, axes, settings)
  const result = checkShape(shape, 0)
  let complex = input.im !== undefined
  const along = passes.map(({ axis, recipe }) => {
    const lines = linesAlong(result, axis)
    result[axis] = recipe.output[0].length
    // Only a recipe from real to real leaves the data as it was: it takes two parts one at a time.
    if (recipe.input.length + recipe.output.length > 2) complex = recipe.output.length === 2
    return { ...lines, recipe }
  })
  if (shape.includes(0)) return createExecutor(IDLE, result, complex, input.single)

  const shortcut = input.im ? { axes: along } : forRealInput(along)
  const program = createProgram({ axes: shortcut.axes, size: product(shape), parts: input.im ? 2 : 1 }, settings)
  const executor = createExecutor(completed(program, shortcut), result, complex, input.single)
  return remember(shot.shelf, key, executor, program.bytes)
}

function execute(executor: Executor, input: Input, out: unknown): unknown {
  const result = executor(input.re, input.im, input.nesting, out)
  recycle(input)
  return result
}

/** Cuts or pads the input from one shape to the other, and transforms it. */
function run(
  shot: OneShot,
  input: Input,
  from: readonly number[],
  to: number[],
  axes: number[],
  options: CommonOptions<unknown> & Extra,
): unknown {
  const settings = checkSettings(options, input.single ? 'f32' : 'f64')
  if (shot.lastAxis?.inputLength) to[axes.at(-1)!] = shot.lastAxis.inputLength(to[axes.at(-1)!])
  const key = `${to} ${axes} ${variant(input, settings)}`
  const executor = shot.shelf.get(key) ?? prepare(shot, key, input, to, axes, settings)
  const fits = to.every((size, axis) => size === from[axis])
  return execute(executor, fits ? input : resize(input, from, to), options.out)
}

/** @internal */
export function alongAxis(shot: OneShot, x: unknown, options: AxisOptions<unknown> & Extra): unknown {
  const { n, axis = -1, shape, norm, orthogonalize, backend, out } = options
  const flat = shape === undefined && axis === -1
  const defaults = n === undefined && norm === undefined && orthogonalize === undefined && backend === undefined
  // On a short signal, reading the arguments would cost more than the transform. The defaults are variant 0.
  if (flat && defaults && x instanceof Float64Array && ArrayBuffer.isView(x)) {
    const executor = shot.shelf.get(x.length * VARIANTS)
    if (executor) return executor(x, undefined, undefined, out)
  }
  const input = readAnyInput(x)
  const { length } = input.re
  // A flat signal taken whole needs no key of text and no arrays either.
  if (flat && !input.nesting && (n === undefined || n === length) && length > 0 && !shot.lastAxis?.inputLength) {
    const settings = checkSettings(options, input.single ? 'f32' : 'f64')
    const key = length * VARIANTS + variant(input, settings)
    return execute(shot.shelf.get(key) ?? prepare(shot, key, input, [length], [0], settings), input, out)
  }
  const from = shapeOf(input, shape)
  const rank = from.length
  const checked = (checkInteger('axis', axis, -rank, rank - 1, 'ERR_AXIS') + rank) % rank
  const to = [...from]
  if (n !== undefined) to[checked] = checkInteger('n', n, 1, Infinity, 'ERR_LENGTH')
  return run(shot, input, from, to, [checked], options)
}

/** @internal */
export function alongAxes(shot: OneShot, x: unknown, options: AxesOptions<unknown> & Extra): unknown {
  const input = readAnyInput(x)
  const from = shapeOf(input, options.shape)
  const axes = checkAxes(options.axes, from.length)
  const sizes = options.s === undefined ? axes.map(() => -1) : checkIntegers('s', options.s, -1, Infinity, 'ERR_LENGTH')
  if (options.axes === undefined) axes.splice(0, axes.length - sizes.length)
  if (sizes.length !== axes.length || sizes.includes(0)) {
    throw rangeError(
      'ERR_LENGTH',
      `s must give a positive length or -1 for each of the axes ${show(axes)}; got ${show(sizes)}.`,
    )
  }
  if (axes.length === 0 && shot.lastAxis) throw rangeError('ERR_AXIS', 'A real FFT needs at least one axis in axes.')
  const to = from.map((size, axis) => (sizes[axes.indexOf(axis)] > 0 ? sizes[axes.indexOf(axis)] : size))
  const lacksPart = axes.length === 0 && shot.complex && !input.im
  return run(shot, lacksPart ? { ...input, im: new Float64Array(input.re.length) } : input, from, to, axes, options)
}
