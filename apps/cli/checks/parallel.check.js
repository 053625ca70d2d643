// Runs the built command under GNU Parallel (Debian's `parallel`), with the very lines that the manual gives.

import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

test("the manual's run under GNU Parallel gives the result of the whole run", () => {
  const cwd = mkdtempSync(join(tmpdir(), 'flotkit-parallel-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  mkdirSync(join(cwd, 'bin'))
  symlinkSync(pathOf('../bin/flotkit.js'), join(cwd, 'bin/flotkit'))
  for (let index = 0; index < 11; index++) {
    cpSync(pathOf(`../samples/${index % 3 ? 'camera' : 'chelsea'}.png`), join(cwd, `photos/photo ${index}.png`))
  }
  const env = { ...process.env, PATH: join(cwd, 'bin') + delimiter + process.env.PATH, PARALLEL_HOME: join(cwd, 'bin') }
  const shell = (script) => {
    const { status, stdout, stderr } = spawnSync('bash', ['-e', '-c', script], { cwd, env, encoding: 'utf8' })
    expect(status, stderr).toBe(0)
    return stdout
  }
  const textOf = (name) => readFileSync(join(cwd, name), 'utf8')

  const manual = readFileSync(pathOf('../../../docs/collections.md'), 'utf8')
  const [, lines] = /^```sh\n(parallel [^]*?)^```/m.exec(manual)
  const merged = shell(lines)
  const whole = shell('flotkit compare photos/ --predict best --report whole.html --plot whole.svg')
  expect(merged).toContain('Overall: 11 files')
  expect(merged).toBe(whole)
  expect(textOf('study.html')).toBe(textOf('whole.html'))
  expect(textOf('study.svg')).toBe(textOf('whole.svg'))
})
