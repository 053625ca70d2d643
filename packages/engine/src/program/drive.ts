// The loops around a back end's routines: over bands, stretches and tiles.

import type { Routine } from '../backend'
import type { Phase, Round, Schedule, Walk } from '../schedule/loop'

/** How one side of a phase moves, in numbers. */
export interface Strides {
  readonly band: number
  readonly stretch: number
  /** Which of the call's own shifts moves it too. */
  readonly end: 'input' | 'output' | undefined
}

export interface LinkedPhase {
  readonly routine: Routine
  readonly source: Strides
  readonly target: Strides
  readonly stretches: number
  readonly tiles: number
  readonly tileWidth: number
}

export interface LinkedRound {
  readonly phases: readonly LinkedPhase[]
  readonly bands: number
}

function stridesOf({ planes: [plane], stretchStride }: Walk, round: Round, { input, output }: Schedule): Strides {
  const end = input.includes(plane) ? 'input' : output.includes(plane) ? 'output' : undefined
  return { band: round.bandStrides.get(plane) ?? 0, stretch: stretchStride, end }
}

export function linkRounds(schedule: Schedule, routines: ReadonlyMap<Phase, Routine>): LinkedRound[] {
  return schedule.rounds.map((round) => ({
    bands: round.bands,
    phases: round.phases.map((phase) => ({
      routine: routines.get(phase)!,
      source: stridesOf(phase.source, round, schedule),
      target: stridesOf(phase.target, round, schedule),
      stretches: phase.stretches,
      tiles: phase.tiles,
      tileWidth: phase.tileWidth,
    })),
  }))
}

function startOf(strides: Strides, band: number, inputShift: number, outputShift: number): number {
  return band * strides.band + (strides.end === 'input' ? inputShift : strides.end === 'output' ? outputShift : 0)
}

export function runBand({ phases }: LinkedRound, band: number, inputShift: number, outputShift: number): void {
  for (let i = 0; i < phases.length; i++) {
    const { routine, source, target, stretches, tiles, tileWidth } = phases[i]
    let from = startOf(source, band, inputShift, outputShift)
    let to = startOf(target, band, inputShift, outputShift)
    for (let stretch = 0; stretch < stretches; stretch++, from += source.stretch, to += target.stretch) {
      for (let tile = 0; tile < tiles; tile++) routine.run(from + tile * tileWidth, to + tile * tileWidth)
    }
  }
}

export function runRound(round: LinkedRound, inputShift: number, outputShift: number): void {
  for (let band = 0; band < round.bands; band++) runBand(round, band, inputShift, outputShift)
}

/** One routine for a whole schedule, whose two shifts move the input and the output. */
export function wholeRoutine(rounds: readonly LinkedRound[]): Routine {
  const [only, ...others] = rounds.flatMap(({ phases }) => phases)
  // A short transform is one run of one phase, and any loop around that would show in its time.
  if (only && others.length === 0 && rounds[0].bands * only.stretches * only.tiles === 1) return only.routine
  return {
    run(inputShift, outputShift) {
      for (let i = 0; i < rounds.length; i++) runRound(rounds[i], inputShift, outputShift)
    },
  }
}
