import { readFileSync } from 'node:fs'
import { crc32 } from 'node:zlib'
import { decode, encodeImage, readHeader } from '@flotkit/codec'
import { createRegistry, defineTransform } from '@flotkit/core'
import { thrown } from '@flotkit/test-reference'
import { expect, test } from 'vitest'
import { openJob } from '../src/decoder/open-job'
import { RangeEncoder } from '../src/entropy/range-coder'
import { StreamSyntax } from '../src/entropy/stream-syntax'
import { readFile, writeFile } from '../src/file/container'
import { picture, random, registry, transform } from './media'

const fixture = (name, version = 1) =>
  new Uint8Array(readFileSync(new URL(`./fixtures/v${version}/${name}.flot`, import.meta.url)))
const grey = fixture('grey')
const [predicted, speech] = ['grey', 'mdct'].map((name) => fixture(name, 2))
const masked = readFile(fixture('mask', 2))

/** A file with the right checksum, so that the damage reaches the parser. */
function sealed(content) {
  const data = Buffer.concat([Uint8Array.from(content), Buffer.alloc(4)])
  data.writeUInt32LE(crc32(data.subarray(0, -4)), content.length)
  return data
}

const edited = (data, at, remove, ...insert) => sealed([...data.subarray(0, -4)].toSpliced(at, remove, ...insert))
const refusal = (data, source = registry) => thrown(() => decode(data, source))

// In `grey`, the width and the height are the bytes at 7 and 8. The tools are at 13 in `predicted` and at 14 in
// `speech`, and the horizontal set follows them.
test.each([
  ['ERR_FLOT_FORMAT', /empty/, new Uint8Array(0)],
  ['ERR_FLOT_FORMAT', /signature/, Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')],
  ['ERR_FLOT_FORMAT', /Uint8Array/, [...grey]],
  ['ERR_FLOT_VERSION', /version 3.*up to version 2/, edited(grey, 5, 1, 3)],
  ['ERR_FLOT_DAMAGED', /checksum/, grey.subarray(0, -1)],
  ['ERR_FLOT_DAMAGED', /kind is 2/, edited(grey, 6, 1, 2)],
  ['ERR_FLOT_DAMAGED', /end too early/, edited(grey, -1, 1)],
  ['ERR_FLOT_DAMAGED', /follow the last/, sealed([...grey.subarray(0, -4), 0])],
  ['ERR_FLOT_DAMAGED', /too short for the size/, edited(grey, 7, 2, 0x80, 0x20, 0x80, 0x20)],
  ['ERR_FLOT_DAMAGED', /tools is 32/, edited(predicted, 13, 1, 32)],
  ['ERR_FLOT_DAMAGED', /borrow/, edited(predicted, 13, 1, 4)],
  ['ERR_FLOT_DAMAGED', /alpha that it does not have/, edited(predicted, 13, 1, 16)],
  ['ERR_FLOT_DAMAGED', /tool for pictures/, edited(speech, 14, 1, 2)],
  ['ERR_FLOT_DAMAGED', /code of a transform is 18/, edited(predicted, 15, 1, 18)],
  ['ERR_FLOT_DAMAGED', /lapped transform shares/, edited(predicted, 15, 1, 16)],
  ['ERR_FLOT_DAMAGED', /predicts lapped/, edited(predicted, 14, 4, 1, 16)],
  ['ERR_FLOT_DAMAGED', /lapped blocks differ/, edited(predicted, 13, 5, 9, 1, 16)],
  ['ERR_FLOT_DAMAGED', /follow the last alpha/, writeFile({ ...masked, alpha: Uint8Array.of(...masked.alpha, 0) })],
  ['ERR_LIMIT', /65536×65536/, edited(grey, 7, 2, 0x80, 0x80, 4, 0x80, 0x80, 4)],
])('%s: %s', (code, message, data) => {
  expect(refusal(data)).toMatchObject({ code, message: expect.stringMatching(message) })
})

test('a first level that outgrows the limit by being predicted is refused', () => {
  // No encoder writes this file, so it is made from the parts: two blocks, each with a difference that is allowed.
  const file = readFile(encodeImage(picture(4, 1), { transform, block: [1, 2], predict: false }).data)
  const withFirstLevels = (first, second) => {
    const coder = new RangeEncoder()
    const job = openJob(file, registry, undefined)
    const source = {
      rule: () => 0,
      start: (plane) => (block) => (plane.levels[block.origin] = block.left ? second : first),
    }
    try {
      new StreamSyntax(coder, job).code(job.panels[0], 0, source)
    } catch {
      // The encoder shares the check, which comes after the block is written.
    }
    return writeFile({ ...file, stream: coder.finish() })
  }
  expect(decode(withFirstLevels(2 ** 28, 2 ** 28), registry).samples).toEqual(new Uint8Array(4).fill(255))
  expect(refusal(withFirstLevels(2 ** 28, 2 ** 28 + 2))).toMatchObject({ message: expect.stringMatching(/too large/) })
})

test('a missing plugin is named, and the header can still be read', () => {
  const { code, message } = refusal(grey, createRegistry())
  expect([code, message]).toEqual(['ERR_FLOT_TRANSFORM', expect.stringMatching(/"dct-2".*plugin/)])
  expect(readHeader(grey).transform).toBe('dct-2')
})

test('another basis under the same id is refused, and the same basis from another plugin is taken', () => {
  const named = (basis) => createRegistry(defineTransform({ id: 'dct-2', basis }))
  const oneSignChanged = (k, length) => Array.from(transform.basis(k, length), (value) => (k === 19 ? -value : value))
  for (const basis of [registry.get('dct-4').basis, oneSignChanged]) {
    expect(refusal(grey, named(basis))).toMatchObject({
      code: 'ERR_FLOT_TRANSFORM',
      message: expect.stringMatching(/another basis/),
    })
  }
  expect(decode(grey, named(transform.basis))).toEqual(decode(grey, registry))
})

test('no file is written with a fast algorithm that is not orthogonal', () => {
  const double = (input, output) => output.set(input.map((value) => 2 * value))
  const functions = () => ({ norm: 'ortho', forward: double, inverse: double })
  const broken = defineTransform({ id: 'broken', basis: transform.basis, functions })
  expect(thrown(() => encodeImage(picture(8, 8), { transform: broken })).code).toBe('ERR_TRANSFORM')
})

test.each([1, 2])('every cut and every flipped bit of version %i is noticed', (version) => {
  const data = fixture('odd-blocks', version)
  for (let length = 0; length < data.length; length++)
    expect(refusal(data.subarray(0, length)).code).toMatch(/^ERR_FLOT_/)
  for (let bit = 0; bit < 8 * data.length; bit++) {
    expect(refusal(data.with(bit >> 3, data[bit >> 3] ^ (1 << (bit & 7)))).code).toMatch(/^ERR_FLOT_/)
  }
})

test('a mutated file with a right checksum is refused by name, or decodes to no more than its length allows', () => {
  const next = random(7)
  const below = (count) => Math.floor(next() * count)
  const anyByte = () => [0, 1, 127, 128, 255, below(256), below(256)][below(7)]
  const names = [
    'grey',
    'colour',
    'alpha-16-bit',
    'one-column',
    'haar',
    'padded',
    'mono',
    'stereo-24-bit',
    'float',
    'empty',
  ]
  const files = [
    ...names.map((name) => fixture(name)),
    ...['grey', 'colour', 'mask', 'soft-alpha', 'odd-blocks', 'lapped-picture', 'plugins', 'mdct', 'six-channels'].map(
      (name) => fixture(name, 2),
    ),
  ]
  const outcomes = new Set()
  for (let round = 0; round < 800; round++) {
    let data = files[round % files.length]
    for (let edits = 1 + below(2); edits > 0; edits--) {
      const at = 6 + below(next() < 0.7 ? 45 : data.length)
      const [remove, insert] = [
        [1, 1],
        [1, 1],
        [1, 1],
        [0, 1],
        [1, 0],
        [1, 3],
        [data.length, below(300)],
      ][below(7)]
      data = edited(data, at, remove, ...Array.from({ length: insert }, anyByte))
    }
    let samples
    const before = process.memoryUsage().arrayBuffers
    try {
      samples = decode(data, registry).samples
    } catch (error) {
      outcomes.add(error.code ?? error)
      continue
    } finally {
      // A byte may stand for 4,096 samples, and each of those for some working arrays. The rest is the engine's arena.
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(128 * 4096 * data.length + 2 ** 24)
    }
    outcomes.add('decoded')
    expect(samples.length).toBeLessThanOrEqual(4096 * data.length)
    expect(samples.every(Number.isFinite)).toBe(true)
  }
  outcomes.delete('ERR_LIMIT')
  expect(outcomes).toEqual(new Set(['decoded', 'ERR_FLOT_DAMAGED', 'ERR_FLOT_TRANSFORM']))
})
