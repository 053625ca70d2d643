import { Command, CommanderError } from 'commander'
import { addBasis } from './commands/basis'
import { addCompare } from './commands/compare'
import { addCompress } from './commands/compress'
import { addDecompress } from './commands/decompress'
import { addExtend } from './commands/extend'
import { addGain } from './commands/gain'
import { addList } from './commands/list'
import { addMerge } from './commands/merge'
import { addStudio } from './commands/studio'
import { addTransform } from './commands/transform'
import { addVerify } from './commands/verify'
import { asFailure, BAD_USAGE } from './failure'
import { version } from './installation'
import { examples } from './options/examples'
import { repeated } from './options/values'
import { printError } from './terminal/print'
import { printable } from './terminal/text'

const COMMANDS: ((program: Command) => void)[] = [
  addList,
  addCompare,
  addMerge,
  addTransform,
  addBasis,
  addExtend,
  addGain,
  addCompress,
  addDecompress,
  addVerify,
  addStudio,
]

function createProgram(): Command {
  const program = new Command('flotkit')
    .description('Compare, inspect and compress with finite-length orthogonal transforms.')
    .version(version())
    .option('--plugin <file>', 'add a JavaScript module, or a matrix in .npy or .csv; may be repeated', repeated)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .showHelpAfterError('Add --help for the options and examples.')
    .exitOverride()
  for (const add of COMMANDS) add(program)
  return program.addHelpText(
    'after',
    examples({
      'compare sample:camera.png': 'rank every transform on a photograph',
      'compress sample:chelsea.png -o cat.flot': 'compress it',
      'compare --help': "a command's options and examples",
    }) + '\n\nIn place of a file, give - for stdin, or sample:camera.png, sample:chelsea.png\nor sample:speech.wav.',
  )
}

/** Runs one command line, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' })
    return 0
  } catch (error) {
    // Commander has already said what was wrong.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE
    const failure = asFailure(error)
    printError(failure.message)
    return failure.exitCode
  }
}
