import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

/** An 8×8 picture whose decoder is WebAssembly, and is loaded on demand. */
const RAMP_AS_WEBP = 'UklGRioAAABXRUJQVlA4TB0AAAAvB8ABAM1kRP/DoKhtG6gXkPLH2d8ITBExAZ/dMwA='

const definition = (id) =>
  `defineTransform({ id: '${id}', basis: (k, length) => Array.from({ length }, (_, n) => +(n === k)) })`

/** The tests of the `flotkit` command, as installed in a project. */
export function testCommand(project, library = '@flotkit/core') {
  const flotkit = project.path('node_modules/.bin/flotkit')

  test('the command knows its version and compares on a sample', () => {
    expect(project.run(flotkit, '--version')).toMatch(/^\d+\.\d+\.\d+/)
    const { input, results } = JSON.parse(project.run(flotkit, 'compare', 'sample:camera.png', '--row', '0', '--json'))
    expect(input.shape).toEqual([512])
    expect(results.map(({ transform }) => transform)).toContain('dct-2')
  })

  test(`a plugin outside the project can import or require ${library} and @flotkit/engine`, () => {
    const elsewhere = mkdtempSync(join(tmpdir(), 'flotkit-plugin-'))
    onTestFinished(() => rmSync(elsewhere, { recursive: true }))
    const [esm, cjs] = ['mine.mjs', 'mine.cjs'].map((name) => join(elsewhere, name))
    writeFileSync(
      esm,
      `import '@flotkit/engine'
      import { defineTransform } from '${library}'
      export default ${definition('imported')}`,
    )
    writeFileSync(
      cjs,
      `require('@flotkit/engine')
      module.exports = require('${library}').${definition('required')}`,
    )
    expect(project.run(flotkit, 'list', '--plugin', esm, '--plugin', cjs)).toMatch(/imported[^]*required/)
  })

  test('the command finds its worker and its decoders', () => {
    const samples = ['sample:camera.png', 'sample:chelsea.png']
    const [alone, shared] = ['1', '2'].map((jobs) =>
      JSON.parse(project.run(flotkit, 'compare', ...samples, '-t', 'dct-2,dst-2', '--jobs', jobs, '--json')),
    )
    expect(shared.results).toEqual(alone.results)
    project.write('ramp.webp', Buffer.from(RAMP_AS_WEBP, 'base64'))
    expect(JSON.parse(project.run(flotkit, 'compare', 'ramp.webp', '-t', 'dct-2', '--json')).results).toHaveLength(1)
  })

  test('the command serves the studio', async () => {
    const server = spawn(flotkit, ['studio', '--port', '0'], project.options)
    onTestFinished(() => server.kill())
    const address = await addressPrintedBy(server)
    const page = await (await fetch(address)).text()
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address))
    expect(script.headers.get('content-type')).toContain('javascript')
  })
}

function addressPrintedBy(server) {
  let printed = ''
  return new Promise((resolve, reject) => {
    server.on('close', () => reject(new Error(`The studio stopped: ${printed}`)))
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        const address = /http:\/\/(localhost|127\.0\.0\.1):\d+/.exec((printed += text))
        if (address) resolve(address[0])
      })
    }
  })
}
