import { sweep } from '../recipe/stage'
import { complexSignal, realSignal, view } from '../recipe/view'
import { sizeBefore, type PreparedAxis, type Task } from './task'
import { unroll } from './unroll'

/** Gives real data an imaginary part of zero, as a transform of length 1. */
function toComplex(size: number): PreparedAxis {
  const [input, output] = [realSignal(1), complexSignal(1)]
  const reads = [view(input)]
  const stages = [sweep({ name: 'make complex', count: 1, reads, writes: [view(output)], body: ([re]) => [re, 0] })]
  return { recipe: { input, output, stages }, outer: size, inner: 1, unrolled: true }
}

/** The task's axes, with short ones unrolled, and real data made complex before the first recipe that needs it. */
export function prepare({ axes, parts }: Task): PreparedAxis[] {
  let complex = parts === 2
  return axes.flatMap((axis) => {
    const { input, output } = axis.recipe
    const before = input.length === 2 && !complex ? [toComplex(sizeBefore(axis))] : []
    complex = output.length === 2 || (complex && input.length === 1)
    const unrolled = unroll(axis.recipe, axis.outer * axis.inner)
    return [...before, { ...axis, recipe: unrolled ?? axis.recipe, unrolled: unrolled !== undefined }]
  })
}
