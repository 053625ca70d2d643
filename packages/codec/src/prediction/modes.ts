/** A block is predicted by a smooth surface, by a constant, or along one of the directions, which follow. */
export const PLANAR = 0
export const DC = 1
export const FIRST_DIRECTION = 2

/** How far a direction moves along the border for each sample away from it, in 32nds, from straight to diagonal. */
export const SLOPES = [0, 2, 5, 9, 13, 17, 21, 26, 32]
export const SLOPE_UNIT = 32

/** The directions in an eighth of a turn. */
export const OCTANT = SLOPES.length - 1

/** Directions turn clockwise, from the lower left through the left, the upper left and the top to the upper right. */
export const DIRECTIONS = 4 * OCTANT + 1
export const MODES = FIRST_DIRECTION + DIRECTIONS

/** The largest gain, either way, with which a plane borrows detail from the first. */
export const MAX_GAIN = 8

/** How much of the first plane's detail a gain stands for. Small shares are the most common, and lie closest. */
export function shareOf(gain: number): number {
  return (gain * (Math.abs(gain) + 4)) / 96
}
