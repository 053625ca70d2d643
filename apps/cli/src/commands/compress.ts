import { DEFAULT_QUALITY } from '@flotkit/codec'
import type { Transform } from '@flotkit/core'
import { Option, type Command } from 'commander'
import { compress, type Compressed } from '../coding'
import { concerning, usageError } from '../failure'
import { nameOf, readContent } from '../files/input'
import { checkBinaryOutput, prepareOutput } from '../files/output'
import { asMedia, describeMedia } from '../media'
import { parseBlock, type BlockChoice } from '../options/block'
import { examples } from '../options/examples'
import { addFormatOptions, forceOption, transformOption, type FormatFlags } from '../options/shared'
import { decimal, integer } from '../options/values'
import { loadRegistry, pickTransform } from '../registry'
import { counted, fixed } from '../terminal/numbers'
import { note, print, warn } from '../terminal/print'
import { progressBar } from '../terminal/progress'
import { printForPrograms } from '../terminal/table'

interface Flags extends FormatFlags {
  transform: string
  quality?: number
  bytes?: number
  block?: BlockChoice
  output: string
  force?: boolean
}

const KEYS = ['file', 'output', 'kind', 'transform', 'bytes', 'bitsPerSample', 'bitsPerPixel', 'psnr', 'snr']

const OTHER_FORMATS =
  /^(png|jpe?g|bmp|p[bgpn]m|gif|tiff?|webp|avif|svg|wav|mp3|flac|ogg|opus|npy|[ct]sv|json|txt|zip|gz)$/

/** Adds `flotkit compress`. */
export function addCompress(program: Command): void {
  const quality = decimal('a number from 1 to 100', (value) => value >= 1 && value <= 100)
  const command = program
    .command('compress')
    .description('compress an image or a sound into a .flot file')
    .argument('<file>', 'a PNG, JPEG, BMP, PGM, PPM or WAV file; - is stdin')
    .option('-q, --quality <number>', `from 1 to 100 (default: ${DEFAULT_QUALITY})`, quality)
    .addOption(
      new Option('--bytes <number>', 'the best file of at most this size').argParser(integer(1)).conflicts('quality'),
    )
    .addOption(transformOption())
    .option('--block <size>', 'one size for all blocks, as 8 or 16x8 (default: chosen by region)', parseBlock)
  addFormatOptions(command)
    .requiredOption('-o, --output <file>', 'the .flot file; - is stdout')
    .addOption(forceOption())
    .addHelpText(
      'after',
      examples({
        'compress sample:chelsea.png -o cat.flot --quality 60': 'a photograph',
        'compress sample:speech.wav -o speech.flot --bytes 16000': 'speech, to a size',
      }),
    )
    .action(async (file: string, flags: Flags) => {
      await compressFile(file, pickTransform(await loadRegistry(command), flags.transform), flags)
    })
}

async function compressFile(file: string, transform: Transform, flags: Flags): Promise<void> {
  const isPiped = flags.output === '-'
  checkBinaryOutput(flags)
  const output = prepareOutput(flags.output, { force: flags.force, inputs: [file] })
  if (OTHER_FORMATS.test(output.extension)) {
    throw usageError(`${flags.output}: compress writes a .flot file, not a .${output.extension}; name it so.`)
  }
  const name = nameOf(file)
  const { data, decoded, figures } = await concerning(name, async () => {
    const onProgress = progressBar(`compressing ${name}`)
    const media = asMedia(await readContent(file))
    if (media.kind === 'image' && media.extras?.length) {
      warn(`${name}: A .flot file holds pixels only, so this is dropped: ${media.extras.join(', ')}.`)
    }
    return compress(media, flags.block, { transform, quality: flags.quality, maxBytes: flags.bytes, onProgress })
  })
  output.save(data)

  const row = { file, output: flags.output, kind: decoded.kind, transform: transform.id, ...figures }
  if (printForPrograms(flags, row, KEYS, [row])) return
  const say = isPiped ? note : print
  say(`${isPiped ? 'stdout' : flags.output}: ${describeMedia(decoded)}, coded with ${transform.id}`)
  say(describeFigures(figures))
}

function describeFigures({
  bytes,
  bitsPerSample,
  bitsPerPixel = bitsPerSample,
  psnr,
  snr = NaN,
}: Compressed['figures']): string {
  const perPixel = bitsPerPixel === bitsPerSample ? '' : ` (${fixed(bitsPerPixel, 3)} per pixel)`
  const quality = psnr === undefined ? `SNR ${fixed(snr, 2)}` : `PSNR ${fixed(psnr, 2)}`
  return `${counted(bytes, 'byte')}, ${fixed(bitsPerSample, 3)} bits per sample${perPixel}, ${quality} dB`
}
