// The site holds other people's code, so it carries their notices. Vite's own list leaves out a worker's packages.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The samples, and the libraries that are compiled into a package and so are no package of their own. */
const WRITTEN_OUT = ['../cli/samples/README.md', './NOTICES.md', '../../packages/io/NOTICES.md']

const folders = new Set()

/** Notes the package of every module in a bundle. */
export const collectLicences = {
  name: 'collect-licences',
  generateBundle(_, bundle) {
    for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
      const [folder] = id.match(/^[^\0].*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/) ?? []
      if (folder) folders.add(folder)
    }
  },
}

/** Writes those credits, and the notices of those packages. */
export const emitLicences = {
  name: 'emit-licences',
  generateBundle() {
    const credits = WRITTEN_OUT.map((path) => readFileSync(new URL(path, import.meta.url), 'utf8'))
    // The byte-order mark tells a browser the encoding, which a host may not.
    const source = '\ufeff' + [...credits, ...[...folders].map(noticeOf).sort()].join('\n\n')
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source })
  },
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  return `# ${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
}
