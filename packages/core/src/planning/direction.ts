// Numbers, so that a call can pick its executor from an array.

/** @internal */
export const FORWARD = 0
/** @internal */
export const INVERSE = 1
export const DIRECTIONS: readonly number[] = [FORWARD, INVERSE]
