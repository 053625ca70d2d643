import type { Sets } from '../transforms/sets'

/** The blocks that a file may use: a tile, and the halves of its halves along each axis. */
export interface Tiling {
  readonly height: number
  readonly width: number
  /** How many times the height can be halved. */
  readonly depthY: number
  /** How many times the width can be halved. */
  readonly depthX: number
}

/** The different lengths at which the set of an axis is used, shortest first. A side of 1 is left as it is. */
export function lengthsOf(file: Sets<unknown> & { readonly tiling: Tiling }, axis: keyof Sets<unknown>): number[] {
  const { height, width, depthY, depthX } = file.tiling
  const halves = (side: number, depth: number): number[] => Array.from({ length: depth + 1 }, (_, i) => side >> i)
  const own = { down: halves(height, depthY), across: halves(width, depthX) }
  const lengths = new Set(file.down === file.across ? [...own.down, ...own.across] : own[axis])
  return [...lengths].filter((length) => length > 1).sort((a, b) => a - b)
}

/** The least multiple of `unit` that holds `length`. */
export function roundUp(length: number, unit: number): number {
  return Math.ceil(length / unit) * unit
}
