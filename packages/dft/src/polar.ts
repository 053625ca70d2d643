import { allocate, nestLike, readAnyInput, shapeOf, type Data, type PartLike } from '@flotkit/core'

function eachElement(x: unknown, measure: (im: number, re: number) => number): never {
  const input = readAnyInput(x)
  const { re, im } = input
  const result = allocate(re.length, input.single)
  for (let i = 0; i < re.length; i++) result[i] = measure(im ? im[i] : 0, re[i])
  return nestLike(input.nesting, result, shapeOf(input, undefined)) as never
}

/**
 * The absolute value of each element.
 * @example magnitude({ re: [3], im: [4] }) // 5
 * @throws `ERR_DATA` or `ERR_SHAPE`.
 */
export function magnitude<Input extends Data>(x: Input): PartLike<Input> {
  return eachElement(x, Math.hypot)
}

/**
 * The angle of each element, from −π to π.
 * @example phase({ re: [0], im: [1] }) // π/2
 * @throws `ERR_DATA` or `ERR_SHAPE`.
 */
export function phase<Input extends Data>(x: Input): PartLike<Input> {
  return eachElement(x, Math.atan2)
}
