import { Argument, Command, InvalidArgumentError, Option } from 'commander'
import { sizeOf } from './problem'
import type { Choices } from './suite'
import { SUITES } from './suites'

/** The parsed command line. */
export interface Request {
  readonly names: readonly string[]
  readonly quick: boolean
  readonly json: boolean
  readonly docs: boolean
  readonly choices: Choices
}

function parseSizes(list: string): number[] {
  const words = list.split(',')
  const bad = words.find((word) => !/^\d+$/.test(word) || Number(word) < 2 || Number(word) > 2 ** 24)
  if (bad !== undefined) throw new InvalidArgumentError(`"${bad}" is not a whole number from 2 to ${2 ** 24}.`)
  return [...new Set(words.map(Number))]
}

function parseShapes(list: string): number[][] {
  return list.split(',').map((word) => {
    const shape = word.split(/[x×]/).map(Number)
    if (/^\d+([x×]\d+){0,7}$/.test(word) && Math.min(...shape) >= 2 && sizeOf(shape) <= 2 ** 26) return shape
    throw new InvalidArgumentError(`"${word}" is not a shape such as 720x1280, of at most ${2 ** 26} elements.`)
  })
}

function parseAxes(list: string): number[] {
  if (!/^\d(,\d)*$/.test(list)) throw new InvalidArgumentError('Axes count from 0, such as 0 or 0,2.')
  return [...new Set(list.split(',').map(Number))].sort()
}

function parseTransforms(list: string): string[] {
  const words = list.split(',')
  const bad = words.find((word) => !/^(d[cs]t-[1-8]|rfft|dft)$/.test(word))
  if (bad !== undefined) throw new InvalidArgumentError(`"${bad}" is not dct-1 to dct-8, dst-1 to dst-8, rfft or dft.`)
  return [...new Set(words)]
}

/** Reads the arguments, or explains what is wrong with them and exits with 2. */
export function parseCommandLine(args: readonly string[]): Request {
  const docsOption = new Option('--docs', 'rewrite these suites’ figures in the README and docs/performance.md')
  const command = new Command('pnpm bench')
    .description('Times flotkit beside FFTW, SciPy and packages from npm, checking every result.')
    .addArgument(new Argument('[suites...]', 'the suites to run; all by default').choices(Object.keys(SUITES)))
    .option('--quick', 'shorter timings and fewer transforms', false)
    .option('--sizes <list>', 'lengths, or sides of blocks, to use instead: such as 1000,1009', parseSizes)
    .option('--shapes <list>', 'for suites of arrays, which: such as 720x1280,64x64x64', parseShapes)
    .option('--axes <list>', 'the axes of those shapes to transform, such as 0', parseAxes)
    .option('--transforms <list>', 'for suites of several transforms, which: such as dct-2,dst-7', parseTransforms)
    .addOption(new Option('--precision <format>', 'for suites of both precisions, one').choices(['f64', 'f32']))
    .option('--json', 'print the report as JSON, and progress on stderr', false)
    .addOption(docsOption.default(false).conflicts(['quick', 'sizes', 'shapes', 'axes', 'transforms', 'precision']))
    .addHelpText('after', '\n"pnpm bench codec [files...]" measures the codec instead.')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse(args, { from: 'user' })
  const { quick, json, docs, ...choices } = command.opts<Omit<Request, 'names' | 'choices'> & Choices>()
  const { shapes, axes } = choices
  if (axes && !shapes?.every((shape) => axes.every((axis) => axis < shape.length))) {
    command.error('error: --axes needs --shapes that have those axes')
  }
  const names = command.args.length > 0 ? [...new Set(command.args)] : Object.keys(SUITES)
  return { names, quick, json, docs, choices }
}
