import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import scipy from './fixtures/samples.json'
import { fixture, flotkit, picture, scratch } from './flotkit'

const expectClose = (actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(1e-10)

test.each([
  ['sample:camera.png', scipy.camera, [512, 512]],
  ['sample:chelsea.png', scipy.chelsea, [300, 451]],
  ['sample:speech.wav', scipy.speech, [84800]],
  ['sample:camera.png --block 1x8 --keep 0.5', scipy.rowPieces, [512, 512]],
])("compare %s gives SciPy's error", async (words, msae, shape) => {
  const { input, results } = (await flotkit(`compare ${words} -t dct-2 --json`)).json()
  expect(input.shape).toEqual(shape)
  expectClose(results[0].msae, msae)
})

test('one row gives the documented JSON, best first', async () => {
  const { code, stderr, json } = await flotkit('compare sample:camera.png --row 255 --zero 256 --json')
  expect([code, stderr]).toEqual([0, ''])
  const { input, results, skipped, backend } = json()
  expect([input.shape, results.length, skipped, backend]).toEqual([[512], 20, [], 'wasm'])
  expectClose(input.mean, scipy.row255.mean)
  expectClose(results.find(({ transform }) => transform === 'dct-2').msae, scipy.row255.msae)
  expect(Object.keys(results[0])).toEqual(['rank', 'transform', 'msae', 'snr', 'psnr', 'msaeWithoutMean'])
  expect(results).toEqual(results.toSorted((a, b) => a.msae - b.msae))
})

test('the table is aligned, names the back end, and has the bound beside it', async () => {
  const { stdout } = await flotkit('compare sample:camera.png -t dft,dct-2 --klt')
  const [heading, table, bound] = stdout.split('\n\n').map((part) => part.split('\n'))
  expect(heading.at(-1)).toContain('WebAssembly SIMD back end')
  expect([table.length, new Set(table.map((line) => line.length)).size]).toEqual([3, 1])
  expect(table[1].trim().split(/ +/).slice(0, 3)).toEqual(['1', 'dct-2', scipy.camera.toFixed(2)])
  const lead = (10 * Math.log10(scipy.camera / scipy.cameraKlt)).toFixed(2)
  expect(bound[0]).toMatch(new RegExp(`^The bound: .* ${scipy.cameraKlt.toFixed(2)}, ${lead} dB ahead of dct-2`))
})

test('a length that a transform cannot take skips it, and an exact result keeps JSON valid', async () => {
  const at = scratch({ 'ramp.txt': '1\n2\n3\n' })
  const { results, skipped, curves } = (
    await flotkit('compare -t haar,dct-2 --keep 1 --json --curves', at('ramp.txt'))
  ).json()
  expect(results).toEqual([{ rank: 1, transform: 'dct-2', msae: 0, snr: null, psnr: null, msaeWithoutMean: 0 }])
  expect(skipped).toEqual([{ transform: 'haar', reason: expect.stringContaining('power of two') }])
  expectClose(curves.msae['dct-2'][curves.kept.indexOf(0)], 14 / 3)
})

describe('a folder', () => {
  // With only the mean kept, the error is the variance: 1 over two samples, and 5 over four.
  const files = {
    '=a.csv': 'v\n0\n2\n',
    'b.csv': 'v\n0\n2\n4\n6\n',
    'bad.png': '\x89PNG',
    'notes.txt': 'Some words.',
    '.hidden': '',
  }

  test('is ranked by file and overall, past a bad file', async () => {
    const at = scratch(files)
    const { code, stderr, json } = await flotkit('compare -t dct-2 --keep 0.3 --json', at())
    expect(code).toBe(1)
    expect(stderr).toMatch(/error: .*bad\.png[^]*Passed over .*notes\.txt[^]*1 of 3 files/)
    expect(json().failed).toEqual([{ file: at('bad.png'), error: expect.any(String) }])
    expect(json().files.map(({ results }) => results[0].msae)).toEqual([expect.closeTo(1, 12), expect.closeTo(5, 12)])
    expect(json().results[0]).toMatchObject({ msae: expect.closeTo(22 / 6, 12), wins: 2, meanRank: 1 })
  })

  test('gives CSV with the overall rows last', async () => {
    const at = scratch(files)
    const lines = (await flotkit('compare -t dct-2 --csv', at('=a.csv'), at('b.csv'))).stdout.trim().split('\n')
    expect(lines[0]).toBe('file,rank,transform,msae,snr,psnr,wins,meanRank,msaeWithoutMean,gapDb,gapLow,gapHigh')
    expect(lines.slice(1).map((line) => line.split(',')[0])).toEqual([at('=a.csv'), at('b.csv'), ''])
  })
})

test("a report is self-contained, and a file's name stays text everywhere", async () => {
  const name = '<img src=x>&\x1b[2J.pgm'
  const at = scratch({ [name]: picture(0.2) })
  const { stdout } = await flotkit('compare -t dct-2,dft', at(name), '--report', at('r.html'), '--plot', at('p.svg'))
  const [page, plot] = ['r.html', 'p.svg'].map((file) => readFileSync(at(file), 'utf8'))
  for (const text of [page, plot]) {
    expect(text).toContain('&#60;img src=x&#62;&#38;')
    expect(text.match(/class="curve"/g)).toHaveLength(2)
    expect(text).not.toMatch(/<img src=x|NaN|<script/)
  }
  expect(stdout + page + plot).not.toContain('\x1b')
  expect(page.match(/ src="[^,]*/g)).toEqual(Array(3).fill(' src="data:image/png;base64'))
})

test('silence can be drawn', async () => {
  const at = scratch({ 'zero.txt': '0 0 0 0' })
  expect((await flotkit('compare', at('zero.txt'), '--report', at('r.html'))).code).toBe(0)
  expect(readFileSync(at('r.html'), 'utf8')).not.toMatch(/NaN|Infinity/)
})

test('--rate ranks the files that compress writes', async () => {
  const at = scratch({ 'a.pgm': picture(0.2), 'b.pgm': picture(0.5) })
  const study = (await flotkit('compare --rate 2 -t haar,dct-2,dft --json', at(), '--plot', at('p.svg'))).json()
  const [{ results, maxBytes }, other] = study.files
  expect([maxBytes, study.skipped[0].transform]).toEqual([256, 'dft'])
  expect(results.map(({ transform }) => transform)).toEqual(['dct-2', 'haar'])
  expect(study.results[0].meanDb).toBeCloseTo((results[0].psnr + other.results[0].psnr) / 2, 12)
  const written = (await flotkit('compress -t dct-2 --bytes 256 --json', at('a.pgm'), '-o', at('a.flot'))).json()
  expect(results[0]).toMatchObject({ bytes: readFileSync(at('a.flot')).length, psnr: written.psnr })
  expect((await flotkit('compare -t dct-2 --json --rate', at('a.pgm'))).json().maxBytes).toBe(128)
})

test('a plugin takes part', async () => {
  const { results } = (
    await flotkit('compare sample:camera.png -t flipped --json --plugin', fixture('flipped.mjs'))
  ).json()
  expectClose(results[0].msae, scipy.camera)
})

test('a plugin that throws is skipped by name', async () => {
  const at = scratch({ x: '1 2', 'boom.mjs': "export default { id: 'boom', basis() { throw new Error('oops') } }" })
  const { results, skipped } = (await flotkit('compare -t boom,dft --json', at('x'), '--plugin', at('boom.mjs'))).json()
  expect(results).toHaveLength(1)
  expect(skipped).toEqual([{ transform: 'boom', reason: expect.stringContaining('of boom threw Error: oops') }])
})

test.each(['[[0], [2], [4], [6]]', '[[0, 2, 4, 6]]'])('%s is a series', async (array) => {
  const { input, results } = (await flotkit('compare -t dct-2 --json', scratch({ array })('array'))).json()
  expect(input).toMatchObject({ kind: 'series', shape: [4] })
  // Only the mean is kept, so the error is the variance.
  expectClose(results[0].msae, 5)
})

test.each(['-t haar --block 12', '-t dft --rate 8'])(
  'ranking nothing, as with %s, fails and says why',
  async (words) => {
    const { code, stdout, stderr } = await flotkit(`compare ${words} --csv`, scratch({ a: picture(0.2) })('a'))
    expect([code, stdout.trim().split('\n').length]).toEqual([2, 1])
    expect(stderr).toMatch(/warning: Skipped (haar|dft): .*\nerror: Nothing was ranked/)
  },
)

test('the table of an image at one size has bits per pixel', async () => {
  const at = scratch({ colour: `P3 8 8 255 ${Array.from({ length: 192 }, (_, n) => n).join(' ')}` })
  const { stdout } = await flotkit('compare -t dct-2 --bytes 100', at('colour'))
  const [, , bytes, bits] = stdout.trim().split('\n').at(-1).trim().split(/ +/)
  expect(stdout).toMatch(/Bytes +Bits per pixel +PSNR/)
  expect(bits).toBe(((8 * bytes) / 64).toFixed(3))
})

test('by magnitude, the KLT is not called a bound', async () => {
  const { stdout } = await flotkit('compare -t dct-2 --klt --by magnitude --block 2', scratch({ x: '1 2 4 3' })('x'))
  expect(stdout).toContain('another transform may beat it')
})
