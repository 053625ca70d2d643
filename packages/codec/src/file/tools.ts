import type { Format } from '../media'
import { damaged } from './damaged'

/** What a file uses beyond one transform and a plain quantiser. */
export interface Tools {
  /** Indices pass through two quantisers in turn. */
  readonly trellis: boolean
  /** Each block of a picture is predicted from its decoded neighbours. */
  readonly prediction: boolean
  /** A later plane's prediction may borrow detail from the first plane. */
  readonly borrowing: boolean
  /** The filter of a picture also weighs the differences between neighbours. */
  readonly smoothing: boolean
  /** The last channel is coded apart, without loss. */
  readonly exactAlpha: boolean
}

/** In the order of their bits, lowest first. */
const NAMES = ['trellis', 'prediction', 'borrowing', 'smoothing', 'exactAlpha'] as const

/** The field with every bit set. */
export const ALL_TOOLS = 0b11111

export function packTools(tools: Tools): number {
  return NAMES.reduce((field, name, bit) => field | (+tools[name] << bit), 0)
}

/** The tools of a field, provided that they suit each other and what is coded. */
export function unpackTools(field: number, format: Format): Tools {
  const [trellis, prediction, borrowing, smoothing, exactAlpha] = NAMES.map((_, bit) => ((field >> bit) & 1) === 1)
  if ((prediction || smoothing) && format.kind === 'sound') throw damaged('its sound has a tool for pictures')
  if (borrowing && !prediction) throw damaged('its planes borrow, but are not predicted')
  if (exactAlpha && !hasAlpha(format)) throw damaged('it codes an alpha that it does not have')
  return { trellis, prediction, borrowing, smoothing, exactAlpha }
}

/** Whether the last channel is an alpha. */
export function hasAlpha({ kind, channels }: Format): boolean {
  return kind === 'image' && channels % 2 === 0
}

/** How many channels are transformed. */
export function countPlanes(format: Format, { exactAlpha }: Tools): number {
  return format.channels - +exactAlpha
}
