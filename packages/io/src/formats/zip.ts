import { unzipSync } from 'fflate/browser'
import { tagAt } from '../bytes'
import { decoding, refusal } from '../errors'
import { CONVERT, unreadable } from './others'

/** One file in a ZIP archive. */
export interface Entry {
  name: string
  /** Once it is unpacked. */
  size: number
}

/** An archive's files, but for folders and what macOS adds. */
export function entriesOf(archive: Uint8Array): Entry[] {
  const entries: Entry[] = []
  const note = ({ name, originalSize }: { name: string; originalSize: number }): false => {
    if (!/\/$|^__MACOSX\//.test(name)) entries.push({ name, size: originalSize })
    return false
  }
  decoding('ZIP', () => unzipSync(archive, { filter: note }))
  return entries
}

/** Some of an archive's files, by name. */
export function unpack(archive: Uint8Array, entries: Entry[]): Record<string, Uint8Array> {
  const names = new Set(entries.map(({ name }) => name))
  return decoding('ZIP', () => unzipSync(archive, { filter: ({ name }) => names.has(name) }))
}

/** The format that is built on this archive. Any other archive is refused by name. */
export function formatOfArchive(archive: Uint8Array): 'npz' | 'xlsx' {
  const name = 'a ZIP archive'
  // The list of files comes last.
  if (!tagAt(archive, Math.max(0, archive.length - 65557), 65557).includes('PK\x05\x06')) {
    throw refusal(
      'ERR_UNSUPPORTED',
      `This is the beginning of ${name}, such as an .xlsx or an .npz, but it is cut off.`,
    )
  }
  const names = entriesOf(archive).map((entry) => entry.name)
  if (names.includes('xl/workbook.xml')) return 'xlsx'
  if (names.length > 0 && names.every((each) => each.endsWith('.npy'))) return 'npz'
  if (names.includes('xl/workbook.bin')) throw unreadable('an .xlsb workbook', CONVERT.workbook)
  if (names.includes('content.xml')) throw unreadable('an OpenDocument file, such as .ods', CONVERT.workbook)
  if (names.some((each) => each.endsWith('/data.pkl'))) {
    throw unreadable('a PyTorch file', `python -c "import numpy, torch; numpy.save('out.npy', torch.load('FILE'))"`)
  }
  throw unreadable(name, 'unzip FILE')
}
