import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { test } from 'vitest'

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc')

// Node before 20.19 cannot `require` an ES module, or tell one by its syntax. A newer one can be told to do the same.
const AS_OLD_NODE = ['--no-experimental-require-module', '--no-experimental-detect-module'].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
)

/** Writes `calls.ts` into a project as ESM and as CommonJS, importing from `umbrella` if that is given, and compiles it. */
export function compileCalls(project, { umbrella, module = 'node16', moduleResolution = module, tsc = TSC } = {}) {
  const source = readFileSync(new URL('calls.ts', import.meta.url), 'utf8')
  const files = moduleResolution === 'bundler' ? ['calls.ts'] : ['calls.mts', 'calls.cts']
  for (const file of files) project.write(file, umbrella ? source.replace(/@flotkit\/\w+/g, umbrella) : source)
  const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], types: [], module, moduleResolution }
  project.write('tsconfig.json', JSON.stringify({ files, compilerOptions }))
  project.run(process.execPath, tsc)
}

/** The tests of the library, as installed in a project. */
export function testLibrary(project, umbrella) {
  test('ordinary calls compile under node16, and run as ESM and as CommonJS', () => {
    compileCalls(project, { umbrella })
    for (const file of ['calls.mjs', 'calls.cjs']) project.run(process.execPath, ...AS_OLD_NODE, file)
  })

  test('ordinary calls compile under bundler resolution', () => {
    compileCalls(project, { umbrella, module: 'esnext', moduleResolution: 'bundler' })
  })
}
