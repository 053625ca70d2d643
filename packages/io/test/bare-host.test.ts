import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { read } from '../src'
import { fixture } from './files'

const { buildSync } = createRequire(createRequire(import.meta.url).resolve('tsup'))('esbuild')

test('with nothing but the language, the package loads, writes files and reads binary ones', () => {
  const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url))
  const options = { bundle: true, globalName: 'io', write: false, loader: { '.wasm': 'empty' }, logLevel: 'error' }
  const io = runInNewContext(`${buildSync({ entryPoints: [entry], ...options }).outputFiles[0].text}; io`)

  for (const name of ['ramp-interlaced.png', 'ramp.jpg', 'ramp-runs.bmp']) {
    const image = io.read(fixture(name))
    expect([...io.read(io.writePng(image)).samples]).toEqual([...read(fixture(name)).samples])
  }
  expect([...io.read(io.writeNpy({ shape: [2], re: [1.5, -2] })).re]).toEqual([1.5, -2])
  expect(Buffer.from(io.writeCsv([['é', 1]])).toString()).toBe('é,1\n')
})
