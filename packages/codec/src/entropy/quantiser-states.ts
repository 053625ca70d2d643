// Trellis-coded quantisation. There are two quantisers: one has the even multiples of the unit, and the other the odd
// multiples and zero. The parity of each magnitude moves a small machine, whose state picks the next quantiser. An
// index then costs what it does with a step of two units, while the encoder, by looking ahead, gets near one unit.

/** How the magnitudes of a block become levels. A block starts in state 0, and an odd state has the odd levels. */
export interface QuantiserStates {
  /** The state that follows, at 2 · state + parity. */
  readonly next: Uint8Array
  /** How many units make a step. */
  readonly units: number
  /** What a level of 1 stands for, in units. Small coefficients are rounded to 0 readily, so those left are larger. */
  readonly least: number
}

const TRELLIS: QuantiserStates = {
  next: /* @__PURE__ */ Uint8Array.of(0, 2, 5, 7, 1, 3, 6, 4, 2, 0, 4, 6, 3, 1, 7, 5),
  units: 2,
  least: 1.25,
}

/** A plain quantiser is a machine that never leaves its first state. */
const PLAIN: QuantiserStates = { next: /* @__PURE__ */ Uint8Array.of(0, 0), units: 1, least: 1 }

export function quantiserStates(trellis: boolean): QuantiserStates {
  return trellis ? TRELLIS : PLAIN
}
