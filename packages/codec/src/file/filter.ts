import type { Tools } from './tools'

/** A strength is an integer out of this, and below twice this. */
export const STRENGTH_UNIT = 32

/** The weights of the smoothing are signed bytes out of this. */
export const WEIGHT_UNIT = 256

/** How one plane of one panel is filtered after decoding. */
export interface Filter {
  /** How many shifted grids are used, from 1 to 4. */
  readonly shifts: number
  /** How much of the estimated noise is taken away. At 0 no grid is used. */
  readonly strength: number
  /** The weights of the limited differences from the neighbours, and of the whole ones. */
  readonly limited: number
  readonly whole: number
}

/** How many bytes a filter takes. */
export function filterLength({ smoothing }: Tools): number {
  return smoothing ? 3 : 1
}

/** A filter as the bytes that the file has. */
export function packFilter({ shifts, strength, limited, whole }: Filter, tools: Tools): number[] {
  return [4 * strength + shifts - 1, limited & 255, whole & 255].slice(0, filterLength(tools))
}

/** The filter at a place among those of a file. */
export function unpackFilter(filters: Uint8Array, place: number, tools: Tools): Filter {
  const length = filterLength(tools)
  const [limited = 0, whole = 0] = Int8Array.from(filters.subarray(place * length + 1, (place + 1) * length))
  return { shifts: (filters[place * length] % 4) + 1, strength: filters[place * length] >> 2, limited, whole }
}
