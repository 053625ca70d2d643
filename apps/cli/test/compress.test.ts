import { readFileSync, writeFileSync } from 'node:fs'
import { read, writePng, writeWav } from '@flotkit/io'
import { decode } from '@flotkit/codec'
import { expect, test } from 'vitest'
import { fixture, flotkit, scratch } from './flotkit'

const sample = (name) => read(readFileSync(new URL(`../samples/${name}`, import.meta.url)))
const meanSquare = (a, b) => a.reduce((sum, value, at) => sum + (value - (b?.[at] ?? 0)) ** 2, 0) / a.length
const small = writePng({
  width: 5,
  height: 3,
  channels: 2,
  peak: 65535,
  samples: Uint16Array.from({ length: 30 }, (_, at) => 2000 * at),
})

test("an image's figures are those of the files", async () => {
  const at = scratch()
  const { json, stderr } = await flotkit('compress sample:chelsea.png --quality 40 --json -o', at('a.flot'))
  await flotkit('decompress', at('a.flot'), '-o', at('a.ppm'))
  const bytes = readFileSync(at('a.flot')).length
  const error = meanSquare(sample('chelsea.png').samples, read(readFileSync(at('a.ppm'))).samples)
  expect(json()).toMatchObject({
    bytes,
    transform: 'dct-2',
    transforms: ['dct-2', 'dst-7', 'dct-8'],
    bitsPerPixel: expect.closeTo((8 * bytes) / (451 * 300), 12),
    psnr: expect.closeTo(10 * Math.log10(255 ** 2 / error), 9),
  })
  expect(stderr).toContain('dropped: colour profile')
})

test("a sound's figures are those of the files", async () => {
  const at = scratch()
  const { stdout } = await flotkit('compress sample:speech.wav --quality 50 -o', at('a.flot'))
  await flotkit('decompress', at('a.flot'), '-o', at('a.wav'))
  const [{ samples }, back] = [sample('speech.wav'), read(readFileSync(at('a.wav')))]
  expect(back).toMatchObject({ sampleRate: 16000, channels: 1, bitDepth: 16 })
  expect(stdout).toContain(
    `SNR ${(10 * Math.log10(meanSquare(samples) / meanSquare(samples, back.samples))).toFixed(2)} dB`,
  )
})

test('size, depth and alpha come back, with the plugin that coded them', async () => {
  const at = scratch({ 'a.png': small })
  const plugin = ['--plugin', fixture('flipped.mjs')]
  await flotkit('compress -t dct-2,flipped', at('a.png'), '-o', at('a.flot'), ...plugin)
  expect(await flotkit('decompress', at('a.flot'), '-o', at('b.png'))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/"flipped".*--plugin/),
  })
  expect((await flotkit('decompress', at('a.flot'), '-o', at('b.pgm'), ...plugin)).stderr).toContain('write a .png')
  await flotkit('decompress', at('a.flot'), '-o', at('b.png'), ...plugin)
  expect(read(readFileSync(at('b.png')))).toMatchObject({ width: 5, height: 3, channels: 2, peak: 65535 })
})

test('a failure leaves the file that was there, even with --force', async () => {
  const at = scratch({ 'a.png': small, 'b.png': 'precious' })
  await flotkit('compress', at('a.png'), '-o', at('a.flot'))
  writeFileSync(at('a.flot'), readFileSync(at('a.flot')).subarray(0, -1))
  expect((await flotkit('decompress --force', at('a.flot'), '-o', at('b.png'))).code).toBe(1)
  expect(readFileSync(at('b.png'), 'utf8')).toBe('precious')
})

const png = (width, height, channels, peak, value) =>
  writePng({
    width,
    height,
    channels,
    peak,
    samples: (peak > 255 ? Uint16Array : Uint8Array).from({ length: width * height * channels }, (_, i) =>
      value(Math.floor(i / channels) % width, Math.floor(i / channels / width), i % channels),
    ),
  })
const waves = (x, y) => 0.5 + 0.3 * Math.sin((x * y) / 90) + 0.15 * Math.sin(x * x + 7 * y * y * y)

test('what the command writes by default decodes with no plugin at all', async () => {
  const wav = writeWav({
    sampleRate: 8000,
    channels: 1,
    samples: Float32Array.from({ length: 900 }, (_, t) => Math.sin(t)),
  })
  const at = scratch({ 'a.png': small, 'a.wav': wav })
  for (const [name, words, coded] of [
    ['a.png', '', 'dct-2, dst-7, dct-8'],
    ['a.png', '-t dst-7xdct-2 --predict off', 'dst-7xdct-2'],
    ['a.wav', '', 'mdct'],
    ['a.wav', '-t mdct', 'mdct'],
  ]) {
    const { stdout } = await flotkit(`compress -f ${words}`.trim(), at(name), '-o', at('a.flot'))
    expect(stdout).toContain(`coded with ${coded}\n`)
    expect(decode(readFileSync(at('a.flot')), new Map()).samples.length).toBeGreaterThan(0)
  }
})

test('12 bits in a 16-bit file get a warning, which --peak settles', async () => {
  const at = scratch({ 'a.png': png(32, 32, 1, 65535, (x, y) => 4095 * waves(x, y)) })
  expect((await flotkit('compress', at('a.png'), '-o', at('a.flot'))).stderr).toContain('--peak 4095')
  const { stderr, json } = await flotkit('compress --peak 4095 --json', at('a.png'), '-o', at('b.flot'))
  await flotkit('decompress', at('b.flot'), '-o', at('b.png'))
  const [original, back] = ['a.png', 'b.png'].map((name) => read(readFileSync(at(name))))
  expect([stderr, back.peak]).toEqual(['', 65535])
  expect(json().psnr).toBeCloseTo(10 * Math.log10(4095 ** 2 / meanSquare(original.samples, back.samples)), 9)
  expect(json().psnr).toBeGreaterThan(33)
})

test('a file that is larger than a lossless one gets a warning, even if the input is not compressed', async () => {
  const glyphs = (x, y) => (((x % 7) * 5 + (y % 9) ** 2) % 11 < 2 ? 0 : 255)
  const plain = `P2 64 64 255 ${Array.from({ length: 4096 }, (_, i) => glyphs(i % 64, i >> 6)).join(' ')}`
  const at = scratch({ 'a.png': png(64, 64, 1, 255, glyphs), 'a.pgm': plain })
  expect((await flotkit('compress', at('a.png'), '-o', at('a.flot'))).stderr).toMatch(/more than the \d+ of the input/)
  expect((await flotkit('compress', at('a.pgm'), '-o', at('b.flot'))).stderr).toMatch(/more than the \d+ of a PNG/)
})

test('the channel mask is kept, and the worst channel is reported', async () => {
  const samples = Float32Array.from({ length: 6 * 800 }, (_, i) => (i % 6 === 3 ? 0.005 : 0.5) * Math.sin(i * i))
  const at = scratch({
    'a.wav': writeWav({ sampleRate: 8000, channels: 6, bitDepth: 16, channelMask: 0x60f, samples }),
  })
  const { json } = await flotkit('compress --json', at('a.wav'), '-o', at('a.flot'))
  await flotkit('decompress', at('a.flot'), '-o', at('b.wav'))
  const [original, back] = ['a.wav', 'b.wav'].map((name) => read(readFileSync(at(name))))
  const [before, after] = [original, back].map((sound) => sound.samples.filter((_, i) => i % 6 === 3))
  expect(back.channelMask).toBe(0x60f)
  expect(json()).toMatchObject({
    worstChannel: 3,
    worstSnr: expect.closeTo(10 * Math.log10(meanSquare(before) / meanSquare(before, after)), 9),
  })
})

test('several rates rank by BD-rate, which is that of the files', async () => {
  const at = scratch({ 'a.png': png(32, 32, 1, 255, (x, y) => 255 * waves(x, y)) })
  const words = 'compare --rate 4,2 --predict off --block 8 -t dst-2,dct-2,mdct --json'
  const { rates, results } = (await flotkit(words, at('a.png'))).json()
  const [best, , worst] = results
  expect([rates, best.bdRate, worst.transform]).toEqual([[2, 4], 0, 'dst-2'])
  // Two points make a straight line, whose mean is its value half-way.
  const middle = (Math.max(best.dbAt2, worst.dbAt2) + Math.min(best.dbAt4, worst.dbAt4)) / 2
  const bytes = ({ dbAt2, dbAt4, bytesAt2, bytesAt4 }) =>
    bytesAt2 * (bytesAt4 / bytesAt2) ** ((middle - dbAt2) / (dbAt4 - dbAt2))
  expect(worst.bdRate).toBeCloseTo(100 * (bytes(worst) / bytes(best) - 1), 9)
  const written = await flotkit(
    'compress --bytes 256 --predict off --block 8 -t dst-2 --json',
    at('a.png'),
    '-o',
    at('a.flot'),
  )
  expect(written.json().psnr).toBe(worst.dbAt2)
})

test('--rate takes pairs, and says when a transform lacks the tools of the others', async () => {
  const at = scratch({ 'a.png': png(16, 16, 1, 255, (x, y) => 255 * waves(x, y)) })
  const { results } = (
    await flotkit('compare --rate 4 --pairs -t dct-2,dst-7 --json', at('a.png'), '--plot', at('a.svg'))
  ).json()
  expect(results.map(({ transform }) => transform).sort()).toEqual(['dct-2', 'dct-2xdst-7', 'dst-7', 'dst-7xdct-2'])
  const { stdout, stderr } = await flotkit('compare --rate 4 -t dct-2,mdct', at('a.png'))
  expect(stdout + stderr).toMatch(/With mdct, blocks overlap/)
})
