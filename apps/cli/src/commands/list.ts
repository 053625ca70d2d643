import { isComplex, supportsLength, type Transform } from '@flotkit/core'
import type { Command } from 'commander'
import { examples } from '../options/examples'
import { addFormatOptions, transformsOption, type FormatFlags } from '../options/shared'
import { NAMED_ONLY } from '../plugins'
import { loadRegistry, pickTransforms } from '../registry'
import { print } from '../terminal/print'
import { printForPrograms, printTable, type Field, type Row } from '../terminal/table'

const FIELDS: Field[] = [
  { key: 'id', heading: 'Id' },
  { key: 'title', heading: 'Title' },
  { key: 'basis', heading: 'Basis' },
  { key: 'extension', heading: 'Extension' },
  { key: 'algorithm', heading: 'Algorithm' },
  { key: 'lengths', heading: 'Lengths' },
]

/** Adds `flotkit list`. */
export function addList(program: Command): void {
  const command = program.command('list').description('list the transforms').addOption(transformsOption())
  addFormatOptions(command)
    .addHelpText(
      'after',
      '\nAn extension is the mirror at each end: on a whole sample (W) or half-way between\ntwo (H), and symmetric (S) or antisymmetric (A).\n' +
        examples({ list: 'the built-in transforms', 'list --plugin ./mine.js --json': 'with your own, for a program' }),
    )
    .action(async (flags: FormatFlags & { transform?: string[] }) => {
      const rows = pickTransforms(await loadRegistry(command), flags.transform).map(describe)
      const keys = FIELDS.map(({ key }) => key)
      if (printForPrograms(flags, rows, keys, rows)) return
      printTable(FIELDS, rows)
      if (!flags.transform) print('', `Only when -t names it: ${NAMED_ONLY.map(({ id }) => id).join(', ')}`)
    })
}

function describe(transform: Transform): Row {
  const { id, title, extension, lengths, stages, functions } = transform
  return {
    id,
    title,
    basis: basisKind(transform),
    extension: typeof extension === 'object' ? `${extension.left}-${extension.right}` : (extension ?? null),
    algorithm: stages || functions ? 'fast' : 'matrix',
    lengths: lengths?.description ?? 'any',
  }
}

/** Told at a small length. A plugin that fails there is still listed; `verify` says what is wrong with it. */
function basisKind(transform: Transform): string | null {
  try {
    for (let length = 4; length <= 64; length++) {
      if (supportsLength(transform, length)) return isComplex(transform, length) ? 'complex' : 'real'
    }
    return null
  } catch {
    return null
  }
}
