// Draws the manual's plots again, with the commands that its sessions give. Build the command first.

import { join } from 'node:path'
import { pagePaths, readPage, ROOT } from './pages.js'
import { commandsIn, pictureOf, runCommand } from './sessions.js'

for (const path of pagePaths()) {
  const { sessions, links } = readPage(join(ROOT, path))
  for (const { line } of sessions.flatMap(commandsIn).filter(({ line }) => pictureOf(line, links))) {
    const { status, stderr } = runCommand(`${line} --force`, join(ROOT, 'docs/images'))
    process.stderr.write(stderr)
    if (status !== 0) process.exitCode = 1
  }
}
