// A schedule, from the inside out: loops make a phase, phases make a round, and rounds make a call.

import type { Formula } from '../recipe/formula'
import type { SourcedWeights } from '../recipe/stage'
import type { View } from '../recipe/view'

/** The most numbers that a back end holds in one vector. */
export const MOST_LANES = 4

/** A stretch of a program's memory. */
export interface Region {
  length: number
  /** Where it starts, counted in numbers. Set by `placeRegions`. */
  start: number
}

/** The two sides of a phase: the planes that it starts from, and those that take its result. */
export type Side = 'source' | 'target'

/** A view of regions, with every distance counted in numbers. */
export interface Port extends View {
  readonly signal: readonly Region[]
  /** The distance between neighbouring elements: the unit of `run` and of `index`. */
  readonly pitch: number
  /** The distance between the numbers of one element. It is 1 unless the back end has several lanes. */
  readonly columnStride: number
  /** Set if it is in planes that its phase works through piece by piece. */
  readonly shift: Side | undefined
}

/** A sweep whose views are ports. */
export interface Loop {
  readonly count: number
  readonly width: number
  readonly reads: readonly Port[]
  readonly writes: readonly Port[]
  readonly weights?: SourcedWeights
  readonly formula: Formula
  /** It may write where it reads, so an iteration must read before it writes, and cannot be repeated. */
  readonly inPlace: boolean
}

/** How a phase moves over the planes of one side. */
export interface Walk {
  readonly planes: readonly Region[]
  readonly stretchStride: number
}

/** Loops that run once for each tile of each stretch, which is one slice of the array or a few rows. */
export interface Phase extends Readonly<Record<Side, Walk>> {
  readonly loops: readonly Loop[]
  readonly stretches: number
  readonly tiles: number
  readonly tileWidth: number
}

/** Phases that run once for each band of the array. */
export interface Round {
  readonly phases: readonly Phase[]
  readonly bands: number
  /** The planes that hold the whole array, and the numbers in a band of each. The others hold only the current band. */
  readonly bandStrides: ReadonlyMap<Region, number>
}

/** Everything that one call runs, and the planes that it is given and leaves. */
export interface Schedule {
  readonly input: readonly Region[]
  readonly output: readonly Region[]
  readonly rounds: readonly Round[]
  /** It is still right if the input and the output are laid over each other. */
  readonly mayAlias: boolean
}

export function newPlanes(parts: number, length: number): Region[] {
  return Array.from({ length: parts }, () => ({ length, start: 0 }))
}

export function phasesOf({ rounds }: Schedule): Phase[] {
  return rounds.flatMap(({ phases }) => phases)
}
