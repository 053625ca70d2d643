import { labelOf, type Problem } from './problem'
import type { Case, Settings } from './suite'

/** 2^from, …, 2^to. */
export function powersOfTwo(from: number, to: number, step = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => 2 ** (from + i * step))
}

/** Each transform at each size, unless the command line names others. */
export function grid(settings: Settings, transforms: readonly string[], sizes: readonly number[]): Problem[] {
  const chosen = transforms.length > 1 ? (settings.transforms ?? transforms) : transforms
  return chosen.flatMap((transform) => (settings.sizes ?? sizes).map((size): Problem => ({ transform, shape: [size] })))
}

/** An array, and how it is cut up for a transform. */
export type Layout = Pick<Problem, 'shape' | 'axes' | 'block'>

/** The DCT-2, or the DCTs and DSTs that the command line names, of each layout. */
export function sinusoidsOver({ transforms = ['dct-2'] }: Settings, layouts: readonly Layout[]): Problem[] {
  return transforms
    .filter((transform) => /^d[cs]t-/.test(transform))
    .flatMap((transform) => layouts.map((layout) => ({ transform, ...layout })))
}

/** The layouts that `--shapes` and `--axes` ask for, if any. */
export function chosenLayouts({ shapes, axes }: Settings): Layout[] | undefined {
  return shapes?.map((shape) => ({ shape, axes }))
}

/** Each problem in f64 and then in f32, unless the command line names one. */
export function inBothPrecisions({ precision }: Settings, problems: readonly Problem[]): Problem[] {
  const precisions = precision ? [precision] : (['f64', 'f32'] as const)
  return problems.flatMap((problem) => precisions.map((each) => ({ ...problem, precision: each })))
}

/** The case of one problem. */
export function caseOf(problem: Problem, measure: Case['measure']): Case {
  return { label: labelOf(problem), precision: problem.precision, measure }
}
