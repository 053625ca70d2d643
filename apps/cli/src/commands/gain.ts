import { Option, type Command } from 'commander'
import { someFailed } from '../collection/faults'
import { rankBy } from '../compare/rank'
import { usageError } from '../failure'
import { scoresOf, type Score, type Scores } from '../gain/scores'
import { fileSource, modelSource, type Source, type SourceFlags } from '../gain/source'
import { parseBlock } from '../options/block'
import { examples } from '../options/examples'
import { addFormatOptions, addSignalOptions, transformsOption, type FormatFlags } from '../options/shared'
import { offsetOption, predictOption } from '../options/study'
import { decimal, integer } from '../options/values'
import { loadRegistry, pickCandidates, pickTransformOrPair } from '../registry'
import { fixed } from '../terminal/numbers'
import { print, printParagraphs } from '../terminal/print'
import { printForPrograms, printSkipped, printTable, warnSkipped, type Field } from '../terminal/table'

interface Flags extends FormatFlags, SourceFlags {
  transform?: string[]
  against?: string
}

/** The KLT takes no longer length. */
const MOST_LENGTH = 1024

/** An orthogonal matrix deviates by less than this, from rounding alone. */
const ROUNDING = 1e-9

const FIELDS: Field[] = [
  { key: 'rank', heading: 'Rank', decimals: 0 },
  { key: 'transform', heading: 'Transform' },
  { key: 'codingGain', heading: 'Coding gain (dB)', decimals: 4 },
  { key: 'distanceToKlt', heading: 'Below KLT (dB)', decimals: 4 },
  { key: 'efficiency', heading: 'Efficiency (%)', decimals: 2 },
  { key: 'deviation', heading: 'Deviation', decimals: 'auto' },
]

const DISTANCE_FIELDS: Field[] = [
  { key: 'errorEnergy', heading: 'Error energy', decimals: 'auto' },
  { key: 'meanSquareError', heading: 'MSE', decimals: 'auto' },
]

const MODEL_ONLY = ['rho', 'known']
const FOR_BOTH = ['transform', 'length', 'block', 'against', 'json', 'csv']

/** Adds `flotkit gain`. */
export function addGain(program: Command): void {
  const correlation = decimal('a number between -1 and 1', (value) => Math.abs(value) < 1)
  const command = program
    .command('gain')
    .description('rank transforms by coding gain, on an AR(1) source or on your files')
    .argument('[files...]', 'images, recordings, tables, arrays or folders, whose blocks are taken together')
    .addOption(transformsOption())
    .option('-n, --length <number>', 'the length of the transform', integer(1, MOST_LENGTH), 8)
    .option('--against <id>', 'add how far each matrix is from this one')
    .optionsGroup('The AR(1) source:')
    .option('--rho <number>', 'the correlation of neighbouring samples', correlation, 0.95)
    .addOption(new Option('--known <end>', 'where the next sample outside is known').choices(['left', 'right', 'both']))
    .optionsGroup('Files:')
    .addOption(
      new Option('--block <size>', '4, or 4x8 (default: the length on every axis)')
        .argParser(parseBlock)
        .conflicts('length'),
    )
    .addOption(predictOption())
    .addOption(offsetOption())
  addFormatOptions(addSignalOptions(command))
    .addHelpText(
      'after',
      examples({
        gain: 'the classic table',
        'gain --length 16 --rho -0.5 --csv': 'a high-pass source, for a spreadsheet',
        'gain --known left': 'what is left to code once the sample before is known',
        'gain sample:camera.png --block 4 --predict best': 'the residuals of a photograph',
        'gain --plugin hevc.csv -t hevc --against dct-2': 'an integer matrix beside what it approximates',
      }),
    )
    .action(async (paths: string[], flags: Flags) => {
      checkFlags(command, paths.length > 0)
      const registry = await loadRegistry(command)
      const transforms = pickCandidates(registry, flags.transform)
      const reference = flags.against === undefined ? undefined : pickTransformOrPair(registry, flags.against)
      const source = paths.length > 0 ? await fileSource(paths, flags) : modelSource(flags)
      printGains(source, scoresOf(transforms, source, reference), { ...flags, against: reference?.id })
      if (source.failed.length > 0) throw someFailed(source.failed, source.measured, 'measured')
    })
}

function checkFlags(command: Command, hasFiles: boolean): void {
  for (const option of command.options) {
    const name = option.attributeName()
    if (command.getOptionValueSource(name) !== 'cli' || FOR_BOTH.includes(name)) continue
    if (hasFiles && MODEL_ONLY.includes(name)) {
      throw usageError(`${option.long} describes the AR(1) model, and has no meaning for files. They take --predict.`)
    }
    if (!hasFiles && !MODEL_ONLY.includes(name)) {
      throw usageError(`${option.long} needs a file.${name === 'predict' ? ' For the AR(1) model, use --known.' : ''}`)
    }
  }
}

function printGains(source: Source, { bound, boundGain, scores, skipped }: Scores, flags: Flags): void {
  const { against } = flags
  const fields = [...FIELDS, ...(against ? DISTANCE_FIELDS : [])]
  const results = rankBy([...(bound ? [bound] : []), ...scores], (score) => score.codingGain)
  const failed = source.measured > 0 ? source.failed : undefined
  const keys = fields.map(({ key }) => key)
  if (flags.csv) warnSkipped(skipped)
  if (printForPrograms(flags, { ...source.about, against, results, skipped, failed }, keys, results)) return

  const isAnySkewed = scores.some(({ deviation }) => deviation > ROUNDING)
  const cleaned = (value: number | null | undefined): typeof value => (value && value < ROUNDING ** 2 ? 0 : value)
  const forPeople = (score: Score): Partial<Score> => ({
    ...score,
    deviation: isAnySkewed ? (score.deviation > ROUNDING ? score.deviation : 0) : undefined,
    errorEnergy: cleaned(score.errorEnergy),
    meanSquareError: cleaned(score.meanSquareError),
  })
  printParagraphs(...source.description, '')
  printTable(fields, rankBy(scores, (score) => score.codingGain).map(forPeople))
  print('', `The bound: the KLT has a coding gain of ${fixed(boundGain, 4)} dB.`)
  if (!Number.isFinite(boundGain)) {
    printParagraphs(
      'It is infinite because some mix of the samples never varies, as happens when there are too few blocks.',
    )
  }
  if (isAnySkewed)
    printParagraphs('The deviation is the largest entry of |T Tᵀ − I|, which is 0 for an orthogonal matrix.')
  if (against) printParagraphs(`The error energy and the mean square error (MSE) measure the distance from ${against}.`)
  printSkipped(skipped)
}
