import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { flotkit, scratch } from './flotkit'

const docs = new URL('../../../docs/', import.meta.url)
const manual = readdirSync(docs)
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(new URL(name, docs), 'utf8'))
  .join()

test.each(['', 'list', 'compare', 'merge', 'transform', 'basis', 'extend', 'gain', 'compress', 'decompress', 'verify'])(
  'flotkit %s --help has examples, and the manual has its options',
  async (command) => {
    const { code, stdout } = await flotkit(`${command} --help`)
    expect(code).toBe(0)
    expect(stdout).toMatch(new RegExp(`Examples:[^]*flotkit ${command}`))
    expect(stdout.match(/--[a-z-]+/g).filter((option) => !manual.includes(option))).toEqual([])
  },
)

test.each([
  ['comprae', 2, 'Did you mean compare?'],
  ['compare', 2, 'Name a file'],
  ['compare sample:camera.png --zero 1 --keep 0.5', 2, 'cannot be used with'],
  ['compare sample:camera.png --keep 25', 2, 'from 0 to 1'],
  ['compare sample:camera.png --zero 65', 2, 'has 64 coefficients'],
  ['compare sample:camera.png --row 512', 2, 'the rows are 0 to 511'],
  ['compare sample:camera.png --block 0', 2, 'such as 16'],
  ['compare sample:camera.png --rate 0', 2, '--rate is 0'],
  ['compare sample:camera.png -t dct2', 2, '"dct-2"'],
  ['compare sample:speech.wav --block 8x8', 2, 'has 2 axes'],
  ['compare sample:camera.png -t DCT-II', 2, '"dct-2"'],
  ['compare sample:camera.png --predict above', 2, 'one of none, mean, dc'],
  ['compare sample:speech.wav --predict top', 2, 'series'],
  ['compare sample:speech.wav -t dct-2xdst-7', 2, 'series'],
  ['compare sample:camera.png -t dct-2xdst-7 --pairs', 2, 'dct-2xdst-7 is a pair'],
  ['compare sample:camera.png -t dct-2,dst-7 --choose 3', 2, 'only 2 candidates'],
  ['compare sample:camera.png --offset 512', 2, 'offset'],
  ['compare sample:camera.png --shard 3/2', 2, 'from 1 to N'],
  ['gain --predict left', 2, 'needs a file. For the AR(1) model, use --known'],
  ['gain sample:camera.png --known left', 2, 'describes the AR(1) model'],
  ['gain sample:camera.png --predict mean', 2, 'infinite coding gain'],
  ['gain -t dct-2xdst-7', 2, 'pair'],
  ['gain -n 6 --against haar', 2, '--against haar: '],
  ['transform sample:speech.wav -t dct-2xdst-7', 2, 'the signal is a series'],
  ['merge sample:camera.png', 1, 'not whole JSON'],
  ['compare sample:lena.png', 2, 'camera.png, chelsea.png, speech.wav'],
  ['compare no-such-file.png', 1, 'no-such-file.png: no such file'],
  ['transform sample:chelsea.png --block 8', 2, 'must divide the shape, 300 rows by 451 columns'],
  ['compress sample:camera.png -o other.PNG', 2, 'writes a .flot file, not a .png'],
  ['compress sample:camera.png', 2, '--output'],
  ['decompress sample:camera.png -o -', 1, 'not a .flot file'],
  ['basis -t haar -n 6', 2, 'power of two'],
  ['list --plugin no-such-plugin.js', 2, 'no such file or package'],
])('flotkit %s exits with %i', async (words, code, message) => {
  const result = await flotkit(words)
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) })
  expect(result.stderr).not.toMatch(/\n\s+at /)
})

test.each([
  ['t,v\n0,1\n1,2', '', 2, /"t", "v".*--column/],
  ['t\tv\n0\t1,234\n1\t2,500', '--column V', 1, /Line 2.*--decimal/],
  ['t,v\n0,1\n1,\n2,3', '--column v', 1, /Line 3.*empty/],
])('the table %j names its fault and the flag that settles it', async (table, words, code, message) => {
  const at = scratch({ table })
  expect(await flotkit(`compare ${words}`, at('table'))).toMatchObject({ code, stderr: expect.stringMatching(message) })
})

test('the flags for text reach the reader', async () => {
  const at = scratch({ table: Buffer.from('x\n0:\xf2\n0:1,500\n1:2,500', 'latin1') })
  const words = 'transform -t hadamard --delimiter : --decimal comma --encoding windows-1251 --header-line 2 --column Т'
  expect((await flotkit(words, at('table'))).stdout.trim().split('\n').map(Number)).toEqual([
    expect.closeTo(4, 12),
    expect.closeTo(-1, 12),
  ])
})

test('a file is replaced only with --force, and never by its own result', async () => {
  const at = scratch({ 'x.csv': '1\n2\n', 'out.csv': 'precious' })
  expect((await flotkit('transform', at('x.csv'), '-o', at('out.csv'))).code).toBe(2)
  expect(readFileSync(at('out.csv'), 'utf8')).toBe('precious')
  expect((await flotkit('transform --force', at('x.csv'), '-o', at('x.csv'))).stderr).toContain('also the input')
  expect((await flotkit('transform --force', at('x.csv'), '-o', at('out.csv'))).code).toBe(0)
  expect(readFileSync(at('out.csv'), 'utf8')).toMatch(/^value\n/)
  expect(readdirSync(at())).toEqual(['out.csv', 'x.csv'])
})
