import { readdirSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'

/** A file to work on. */
export interface Found {
  file: string
  /** Whether it only lay in a folder, under a name that promises no data, as a README does. */
  incidental: boolean
}

const DATA_NAME =
  /\.(?:png|jpe?g|tiff?|webp|bmp|p[bgpn]m|y4m|wav|flac|mp3|aif[fc]?|sph|[ct]sv|jsonl?|ndjson|xlsx|np[yz]|dat)$/i

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    // Reading it will say what is wrong.
    return undefined
  }
}

/** Whether a path names a folder. */
export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false
}

/** The files that some paths name, with each folder replaced by all that lies below it, in order of name. */
export function findFiles(paths: string[]): Found[] {
  return paths.flatMap((path) => (isFolder(path) ? filesBelow(path) : [{ file: path, incidental: false }]))
}

/** Hidden entries and links to folders are passed over. */
function filesBelow(folder: string): Found[] {
  const byName = new Intl.Collator('en', { numeric: true }).compare
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => byName(a.name, b.name))
  return entries.flatMap((entry) => {
    const file = join(folder, entry.name)
    if (entry.name.startsWith('.')) return []
    if (entry.isDirectory()) return filesBelow(file)
    return statusOf(file)?.isFile() === false ? [] : [{ file, incidental: !DATA_NAME.test(file) }]
  })
}
