// A `console` block of the manual is a session: lines that begin with `$ flotkit`, each followed by what it prints.

import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from './pages.js'

/** A line of its own that stands for any lines. */
const ELLIPSIS = '…'

/** The commands of a block, each with the output that the block claims. */
export function commandsIn(block) {
  return block
    .split(/^\$ flotkit /m)
    .slice(1)
    .map((text) => {
      const [line, ...shown] = text.trimEnd().split('\n')
      return { line, shown }
    })
}

/** Runs the built command on some lines, in a folder. They share a process, since starting one takes most of the time. */
export function runCommands(lines, cwd) {
  const script = join(ROOT, 'tooling/docs-check/run-commands.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...lines], { cwd, encoding: 'utf8' })
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(stdout)
}

/** Whether an output is what a page shows. A page may break a long line where it likes. */
export function isShownBy(shown, output) {
  const words = (text) => ` ${text.trim().split(/\s+/).join(' ')} `
  const stretches = shown
    .join('\n')
    .split(new RegExp(`^ *${ELLIPSIS}$`, 'm'))
    .map(words)
  const pattern = stretches.map((stretch) =>
    stretch.trim() ? stretch.trimEnd().replace(/[.*+?^${}()|[\]\\]/g, '\\$&') : '',
  )
  return new RegExp(`^${pattern.join('(?: .*)?')} $`).test(words(output))
}

/** The picture that a command draws, if the manual keeps it in docs/images under that name. */
export function pictureOf(line, links) {
  const name = /--plot (\S+\.svg)/.exec(line)?.[1]
  return links.some((link) => link.endsWith(`images/${name}`)) ? name : undefined
}
