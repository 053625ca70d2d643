import type { Study } from '@flotkit/analysis'
import { dataError, usageError } from '../../failure'
import type { ChoicePicture } from '../../pictures/choices'
import { counted, fixed } from '../../terminal/numbers'
import type { Choice } from '../comparison'
import { adder } from './adder'

/** Asks how a file fares with these members, and with each of the candidates added to them. */
export interface ChoiceQuestion {
  candidates: string[]
  members: string[]
}

/**
 * The best set over many files. Each step of the greedy choice depends on every block of every file, and no blocks are
 * kept, so it takes a pass over the files for each member, and one more for the shares.
 */
export async function chooseJointly(
  count: number,
  ranked: Study,
  askEach: (question: ChoiceQuestion) => AsyncIterable<Study>,
): Promise<Study['choice']> {
  const candidates = ranked.results.map(({ transform }) => transform)
  const members: string[] = []
  for (;;) {
    const isLast = members.length === count
    const total = adder()
    for await (const study of askEach({ candidates: isLast ? members : candidates, members })) total.add(study)
    const round = total.sum()
    checkSameFiles(round, ranked)
    if (isLast) return round.choice
    if (round.nextChoice === null) {
      throw usageError(
        `--choose is ${count}, but only ${counted(members.length, 'candidate')} can take every file's blocks.`,
      )
    }
    members.push(round.nextChoice)
  }
}

function checkSameFiles(round: Study, first: Study): void {
  if (round.samples === first.samples && Math.abs(round.power - first.power) <= 1e-12 * first.power) return
  throw dataError('--choose needs another pass over the files, but they have changed since the first.')
}

/** A set's members, in the order in which they joined. If the first is not the ranking's winner, that one is lapped. */
export function layOutChoice(
  choice: NonNullable<Study['choice']>,
  { results }: Study,
  picture?: ChoicePicture,
): Choice {
  const bits = Number(fixed(Math.log2(choice.length), 2))
  const isWinnerOut = results.some(({ transform, rank }) => transform === choice[0].transform && rank > 1)
  const cost = `Telling a decoder the choice costs up to ${bits} ${bits === 1 ? 'bit' : 'bits'} a block, which is not counted here.`
  return {
    notes: [
      `A set of ${choice.length}, from which each block takes its best. Each member is the one that helps most, given those above it.`,
      cost,
      ...(isWinnerOut ? [`${results[0].transform} overlaps its neighbours, so no block can choose it alone.`] : []),
    ],
    fields: [
      { key: 'size', heading: 'Set of', decimals: 0 },
      { key: 'transform', heading: 'Adds' },
      { key: 'msae', heading: 'MSAE', decimals: 'auto' },
      { key: 'gain', heading: 'Gain (dB)', decimals: 2 },
      { key: 'share', heading: 'Share of blocks (%)', decimals: 1 },
    ],
    members: choice.map(({ transform, msae, share }, at) => ({
      size: at + 1,
      transform,
      msae,
      gain: at > 0 && msae > 0 ? 10 * Math.log10(choice[0].msae / msae) : undefined,
      share: 100 * share,
    })),
    picture,
  }
}
