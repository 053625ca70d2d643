import type { BlockTransform, Study } from '@flotkit/analysis'
import { nameOf } from '../../files/input'
import { counted } from '../../terminal/numbers'
import type { Comparison, Method } from '../comparison'
import { describeCut, jpegCautions } from '../cut'
import { adder } from './adder'
import { chooseJointly, type ChoiceQuestion } from './choice'
import { findCompaction, studyOf, withSubject, type CompactionFinding, type CompactionFlags } from './finding'
import { FIELDS, layOutStudy, withoutBound } from './ranking'
import { describeQuestion, describeRule, describeSignal, LAPPED_HINT, PAIRS_NOTE } from './sentences'

const MIXED_SCALES = 'The files differ in scale, so the largest decide it; wins, ranks and gaps weigh them equally.'

/** Ranks transforms by their mean square approximation error. */
export function byCompaction(
  transforms: BlockTransform[],
  flags: CompactionFlags,
  isDrawn: boolean,
): Method<CompactionFinding, ChoiceQuestion, Study> {
  // Pairs are drawn as a map, which needs no curves.
  const hasCurves = Boolean(flags.curves || (isDrawn && !flags.pairs))
  const total = adder()
  const seen = { scales: new Set<string>(), questions: new Set<string>(), backendNotes: new Set<string>() }
  const onJpegGrid: string[] = []
  let pairs: string[] | undefined
  let [hasRows, missesLapped] = [false, false]
  let jointChoice: Study['choice'] = null

  function include(finding: CompactionFinding): Comparison {
    const { input, block, backend, notes, study, previews, choicePicture } = finding
    const isSoundAlone = input.kind === 'sound' && !finding.hasLapped
    total.add(study)
    seen.scales.add(`${input.peak ?? input.kind}`)
    seen.questions.add(describeQuestion(finding))
    for (const note of notes) seen.backendNotes.add(note)
    if (finding.isOnJpegGrid) onJpegGrid.push(input.file)
    pairs = finding.pairs
    hasRows ||= block.length === 2
    missesLapped ||= isSoundAlone

    const question = [describeQuestion(finding), ...describeCut(study, block.length === 2)]
    const about = { input, block, zeroed: study.zeroed, by: study.by, backend }
    const ranking = layOutStudy(study, flags, { isOverall: false, about, question, pairs, choicePicture })
    return {
      ...ranking,
      title: `${nameOf(input.file)}: ${describeSignal(finding, flags)}`,
      notes: [...question, ...(pairs ? [PAIRS_NOTE] : []), ...notes],
      remarks: [...ranking.remarks, ...(isSoundAlone ? [LAPPED_HINT] : [])],
      cautions: jpegCautions(finding.isOnJpegGrid ? [input.file] : [], study.offset),
      previews,
    }
  }

  function overall(): Comparison {
    const study = { ...total.sum(), choice: jointChoice }
    const kept = seen.questions.size === 1 ? [...seen.questions] : [describeRule(study)]
    const question = [...kept, ...describeCut(study, hasRows)]
    const ranking = layOutStudy(study, flags, { isOverall: true, about: { by: study.by }, question, pairs })
    const pooling = `The MSAE is over all their samples.${seen.scales.size > 1 ? ` ${MIXED_SCALES}` : ''}`
    return {
      ...ranking,
      title: `Overall: ${counted(study.signals, 'file')}`,
      notes: [...question, ...(pairs ? [PAIRS_NOTE] : []), pooling, ...seen.backendNotes],
      remarks: [...ranking.remarks, ...(missesLapped && !hasRows ? [LAPPED_HINT] : [])],
      cautions: jpegCautions(onJpegGrid, study.offset),
      previews: [],
    }
  }

  async function followUp(askEach: (question: ChoiceQuestion) => AsyncIterable<Study>): Promise<void> {
    jointChoice = await chooseJointly(flags.choose!, withoutBound(total.sum(), flags), askEach)
  }

  function answer(file: string, { candidates, members }: ChoiceQuestion): Promise<Study> {
    const asked = transforms.filter(({ id }) => candidates.includes(id))
    return withSubject(file, flags, (subject) => studyOf(asked, subject, flags, { curves: false, choose: members }))
  }

  return {
    fields: FIELDS,
    keys: ['rank', 'transform', 'msae', 'snr', 'psnr'],
    lastKeys: (hasOverall) => [
      'msaeWithoutMean',
      ...(hasOverall ? ['gapDb', 'gapLow', 'gapHigh'] : []),
      ...(flags.choose ? ['choiceStep', 'choiceMsae', 'choiceShare'] : []),
    ],
    measure: (file, wishes) => findCompaction(file, transforms, flags, hasCurves, wishes),
    include,
    ...(flags.choose !== undefined && { followUp, answer }),
    overall,
  }
}
