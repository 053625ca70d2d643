import { toCode, type Quantity } from './arguments'
import { int, type Address } from './instructions'
import type { FunctionWriter } from './writer'

export const ZERO: Address = { base: /* @__PURE__ */ int.of(0), offset: 0 }

/** The address that is `distance` bytes on. A known distance goes into the offset where it can, at no cost. */
export function advance(writer: FunctionWriter, { base, offset }: Address, distance: Quantity): Address {
  if (typeof distance === 'number' && offset + distance >= 0) return { base, offset: offset + distance }
  return { base: writer.int(int.add(base, toCode(distance))), offset }
}
