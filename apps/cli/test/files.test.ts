import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { writeWav } from '@flotkit/io'
import { expect, test } from 'vitest'
import { withSignal } from '../src/files/input'
import { flotkit, scratch } from './flotkit'

const { buildSync } = createRequire(createRequire(import.meta.url).resolve('tsup'))('esbuild')

/** The arguments that make Node run some code which imports from the command's source. */
function script(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('../src', import.meta.url)) }
  return ['-e', buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles[0].text]
}

test('a warning names the file, and the flag that settles it', async () => {
  const path = scratch({ 'a.csv': ',a,b\n0,1,2\n1,3,4\nTotal,4,6\n' })
  const { stderr } = await flotkit('transform --matrix', path('a.csv'))
  expect(stderr).toMatch(/a\.csv: Line 4 .* --last-line .*\n.* --label-columns /)
  const settled = await flotkit('transform --matrix --json --last-line 3 --label-columns 1', path('a.csv'))
  expect([settled.stderr, settled.json().shape]).toEqual(['', [2, 2]])
})

test('--frame chooses a frame', async () => {
  const path = scratch({ 'a.y4m': 'YUV4MPEG2 W1 H1 Cmono\nFRAME\n\x01FRAME\n\x05' })
  expect((await flotkit('transform --norm ortho --json --frame 1', path('a.y4m'))).json().re[0]).toBeCloseTo(5, 14)
})

test('a long sound stays in its file', async () => {
  const samples = new Float32Array(2 ** 22 + 2).fill(0.5, -1)
  const path = scratch({ 'a.wav': writeWav({ sampleRate: 8000, channels: 1, bitDepth: 8, samples }) })
  const end = new Float64Array(2)
  await withSignal(path('a.wav'), {}, (signal) => signal.samples.read(2 ** 22, end))
  expect([...end]).toEqual([0, 0.5])
})

test('the file that is stdin is not replaced', () => {
  const path = scratch({ 'x.txt': '1\n2\n' })
  const code = `import { prepareOutput } from './files/output'
    prepareOutput('x.txt', { force: true, inputs: ['-'] }).save('')`
  const stdin = openSync(path('x.txt'))
  const { stderr } = spawnSync(process.execPath, script(code), { cwd: path(), stdio: [stdin], encoding: 'utf8' })
  closeSync(stdin)
  expect(stderr).toContain('x.txt is also the input')
  expect(readFileSync(path('x.txt'), 'utf8')).toBe('1\n2\n')
})

test.skipIf(process.platform === 'win32')('Ctrl+C during a write ends the command once it has tidied up', async () => {
  const path = scratch()
  const code = `import { readdirSync } from 'node:fs'
    import { prepareOutput } from './files/output'
    // Node asks for the data's length when the temporary file is open.
    class Interrupting extends Uint8Array {
      get byteLength() {
        if (readdirSync('.').length > 0) process.kill(process.pid, 'SIGINT')
        return super.byteLength
      }
    }
    prepareOutput('x.txt', {}).save(Interrupting.of(49))`
  const [, signal] = await once(spawn(process.execPath, script(code), { cwd: path() }), 'exit')
  expect([signal, readdirSync(path())]).toEqual(['SIGINT', ['x.txt']])
})
