// These load the built package, so they need `pnpm build` first, as `pnpm test` does.

import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compileFunction, createContext, runInContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const built = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url))

/** A realm with the language and nothing else: no TextDecoder, URL, timers, process or Buffer. */
function bareHost() {
  const host = createContext()
  expect(runInContext('[typeof TextDecoder, typeof URL, typeof process].join()', host)).toBe(
    'undefined,undefined,undefined',
  )
  return host
}

function expectToWork({ dct, read }) {
  expect(dct([1, 2, 3])[0]).toBeCloseTo(12, 12)
  expect(read).toBeTypeOf('function')
}

test('a bundle of all of flotkit loads with no host API, as in an AudioWorklet', async () => {
  const { outputFiles } = await build({
    entryPoints: [built('index.js')],
    bundle: true,
    format: 'iife',
    globalName: 'flotkit',
    write: false,
    logLevel: 'silent',
    tsconfigRaw: {},
  })
  expectToWork(runInContext(`${outputFiles[0].text}; flotkit`, bareHost()))
})

test('require loads flotkit with no host API, as under Jest with jsdom', () => {
  const parsingContext = bareHost()
  const modules = new Map()
  function load(file) {
    if (modules.has(file)) return modules.get(file).exports
    const module = { exports: {} }
    modules.set(file, module)
    const outside = createRequire(file)
    const require = (name) => (isBuiltin(name) || name.endsWith('.json') ? outside(name) : load(outside.resolve(name)))
    const body = compileFunction(readFileSync(file, 'utf8'), ['module', 'exports', 'require'], { parsingContext })
    body.call(module.exports, module, module.exports, require)
    return module.exports
  }
  expectToWork(load(built('index.cjs')))
})
