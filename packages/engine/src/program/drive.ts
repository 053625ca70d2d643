// The loops around a back end's routines: over bands, lines and tiles.

import type { Routine } from '../backend'
import type { Round, Schedule, Walk } from '../schedule/loop'

/** How one side of a phase moves, in numbers. */
export interface Strides {
  readonly band: number
  readonly line: number
  /** Which of the call's own shifts moves it too. */
  readonly end: 'input' | 'output' | undefined
}

export interface LinkedPhase {
  readonly routine: Routine
  readonly source: Strides
  readonly target: Strides
  readonly lines: number
  readonly tiles: number
  readonly tileWidth: number
}

export interface LinkedRound {
  readonly phases: readonly LinkedPhase[]
  readonly bands: number
}

function stridesOf({ planes: [plane], lineStride }: Walk, round: Round, { input, output }: Schedule): Strides {
  const end = input.includes(plane) ? 'input' : output.includes(plane) ? 'output' : undefined
  return { band: round.bandStrides.get(plane) ?? 0, line: lineStride, end }
}

/** Takes a routine for each phase from the front of `routines`. */
export function linkRounds(schedule: Schedule, routines: Routine[]): LinkedRound[] {
  return schedule.rounds.map((round) => ({
    bands: round.bands,
    phases: round.phases.map(({ source, target, lines, tiles, tileWidth }) => ({
      routine: routines.shift()!,
      source: stridesOf(source, round, schedule),
      target: stridesOf(target, round, schedule),
      lines,
      tiles,
      tileWidth,
    })),
  }))
}

function startOf(strides: Strides, band: number, inputShift: number, outputShift: number): number {
  return band * strides.band + (strides.end === 'input' ? inputShift : strides.end === 'output' ? outputShift : 0)
}

export function runBand({ phases }: LinkedRound, band: number, inputShift: number, outputShift: number): void {
  for (let i = 0; i < phases.length; i++) {
    const { routine, source, target, lines, tiles, tileWidth } = phases[i]
    let from = startOf(source, band, inputShift, outputShift)
    let to = startOf(target, band, inputShift, outputShift)
    for (let line = 0; line < lines; line++, from += source.line, to += target.line) {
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
  if (only && others.length === 0 && rounds[0].bands * only.lines * only.tiles === 1) return only.routine
  return {
    run(inputShift, outputShift) {
      for (let i = 0; i < rounds.length; i++) runRound(rounds[i], inputShift, outputShift)
    },
  }
}
