// Draws the manual's plots again, with the commands that its sessions give. Build the command first.

import { join } from 'node:path'
import { pagePaths, readPage, ROOT } from './pages.js'
import { commandsIn, pictureOf, runCommands } from './sessions.js'

const lines = pagePaths().flatMap((path) => {
  const { sessions, links } = readPage(join(ROOT, path))
  return sessions.flatMap(commandsIn).flatMap(({ line }) => (pictureOf(line, links) ? [`${line} --force`] : []))
})
for (const { status, stderr } of runCommands([...new Set(lines)], join(ROOT, 'docs/images'))) {
  process.stderr.write(stderr)
  if (status !== 0) process.exitCode = 1
}
