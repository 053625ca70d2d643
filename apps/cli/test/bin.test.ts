// These run the built command, so they need `pnpm build` first, as `pnpm test` does.

import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { read } from '@flotkit/io'
import { expect, test } from 'vitest'
import { picture, scratch } from './flotkit'

const bin = fileURLToPath(new URL('../bin/flotkit.js', import.meta.url))
const flotkit = (words, options = {}, node = []) =>
  spawnSync(process.execPath, [...node, bin, ...words.split(' ')], options)

test('binary data goes through stdin and stdout', () => {
  const compressed = flotkit('compress - -o -', { input: 'P2 2 1 255 10 200' })
  expect(String(compressed.stderr)).toContain('PSNR')
  const png = flotkit('decompress - -o -', { input: compressed.stdout }).stdout
  expect(read(png)).toMatchObject({ format: 'png', width: 2, height: 1 })
})

test('a failure sets the exit code, with no colour in a pipe', () => {
  const { status, stderr } = flotkit('compare -', { input: '', env: { CI: 'true' } })
  expect([status, String(stderr)]).toEqual([1, 'error: stdin: The file is empty.\n'])
})

test('a length that a transform cannot take skips it, with the reason', () => {
  const { skipped } = JSON.parse(flotkit('compare - --json', { input: '1 2 4' }).stdout)
  expect(skipped).toContainEqual({ transform: 'haar', reason: expect.stringContaining('power of two') })
})

test('without WebAssembly it says that JavaScript did the work', () => {
  const { stdout } = flotkit('compare - --json', { input: '1 2 3 4' }, [
    '--import=data:text/javascript,delete globalThis.WebAssembly',
  ])
  expect(JSON.parse(stdout).backend).toBe('js')
})

test('a plugin in a bare folder can import or require the library', () => {
  const define = (id) =>
    `defineTransform({ id: '${id}', basis: (k, length) => Array.from({ length }, (_, n) => unitRoot(k * n, length)).map(([cos, sin]) => cos + sin) })`
  const at = scratch({
    'mine.mjs': `import { defineTransform } from '@flotkit/core'
      import { unitRoot } from '@flotkit/engine'
      export default ${define('imported')}`,
    'mine.cjs': `const { defineTransform } = require('@flotkit/core')
      const { unitRoot } = require('@flotkit/engine')
      module.exports = ${define('required')}`,
  })
  // A package manager's NODE_PATH would let `require` find them unaided.
  const { status, stdout } = flotkit('verify ./mine.mjs ./mine.cjs --lengths 3', { cwd: at(), env: {} })
  expect([status, String(stdout)]).toEqual([0, expect.stringMatching(/imported +ok +3\nrequired +ok +3/)])
})

test('the output is the same on any number of jobs, with a plugin, stdin and a bad file', () => {
  const at = scratch({
    'a.pgm': picture(0.2),
    'b.pgm': 'P5 9 9 255 short',
    'c.pgm': picture(0.5),
    '.mine.mjs': `import { appendFileSync } from 'node:fs'
      import { threadId } from 'node:worker_threads'
      import { dstType } from '@flotkit/dst'
      export default { id: 'mine', basis(k, length) {
        if (k === 0) appendFileSync('.threads', threadId + ' ')
        return dstType(7).basis(k, length)
      } }`,
  })
  const [one, two] = [1, 2].map((jobs) => {
    const words = `compare . - --plugin ./.mine.mjs -t mine,dct-2,dst-4 --predict best --json --jobs ${jobs}`
    const { status, stdout, stderr } = flotkit(words, { cwd: at(), input: picture(0.7), encoding: 'utf8' })
    return { status, stdout, stderr }
  })
  expect(two).toEqual(one)
  expect([one.status, JSON.parse(one.stdout).files.map(({ input }) => input.file)]).toEqual([
    1,
    ['a.pgm', 'c.pgm', '-'],
  ])
  expect(readFileSync(at('.threads'), 'utf8')).toMatch(/[1-9]/)
})

test.each([
  ['mine.mjs', 'export default {', 'mine.mjs'],
  ['mine.cjs', 'module.exports = {', 'mine.cjs'],
  ['outer.mjs', 'export default {', 'inner.mjs'],
])('a syntax error under %s is told with its line', (plugin, opening, faulty) => {
  const at = scratch({
    [plugin]: "import './inner.mjs'",
    [faulty]: `${opening}\n  id: 'mine',\n  basis: (k) => [k +* 1],\n}`,
  })
  const { status, stderr } = flotkit(`list --plugin ${plugin}`, { cwd: at(), encoding: 'utf8' })
  expect([status, stderr]).toEqual([1, `error: plugin ${plugin}: line 3 of ${faulty}: Unexpected token '*'\n`])
})
