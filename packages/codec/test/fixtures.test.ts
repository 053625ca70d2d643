import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { decode, encodeImage, encodeSound, readHeader } from '@flotkit/codec'
import { describe, expect, test } from 'vitest'
import { BACKENDS, distance, picture, recording, registry, rings } from './media'
import { referenceDecode } from './reference/decode'

const sha256 = (samples) => createHash('sha256').update(samples.join()).digest('hex')

const fixtures = [1, 2].flatMap((version) => {
  const folder = new URL(`./fixtures/v${version}/`, import.meta.url)
  const expected = JSON.parse(readFileSync(new URL('expected.json', folder), 'utf8'))
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.flot$/.exec(file)?.[1] ?? [])
  test(`every fixture of version ${version} is there`, () => expect(names.sort()).toEqual(Object.keys(expected).sort()))
  return names.map((name) => ({
    version,
    name,
    data: readFileSync(new URL(`${name}.flot`, folder)),
    ...expected[name],
  }))
})

describe.each(fixtures)('version $version: $name', ({ data, header, sha256: hash }) => {
  test('has its header', () => expect(readHeader(data)).toEqual(header))

  test.each(BACKENDS)('decodes to the same samples on %s', (backend) => {
    const { samples } = decode(data, registry, { backend })
    if (hash) return expect(sha256(samples)).toBe(hash)
    const lastPlace = header.bitDepth ? 2 ** (1 - header.bitDepth) : 2 ** -24
    expect(distance(samples, referenceDecode(data, registry))).toBeLessThanOrEqual(lastPlace)
  })

  if (hash) {
    test('decodes so by the specification', () => expect(sha256(referenceDecode(data, registry))).toBe(hash))
  }
})

test('what the encoder writes today follows the specification', () => {
  // Red detail beside green detail makes the planes borrow as much as they can, in both directions.
  const grey = rings(32, 16)
  const tinted = Uint8Array.from({ length: 3 * 512 }, (_, i) =>
    i % 3 === ((i / 3) % 32) >> 4 ? grey.samples[(i / 3) | 0] : 0,
  )
  const files = [
    encodeImage({ ...grey, channels: 3, samples: tinted }, { block: 8 }),
    encodeImage(picture(30, 37, 3), { quality: 60 }),
    encodeImage(picture(19, 9, 1, 65535), { transform: registry.get('dst-8'), maxBytes: 400 }),
    encodeSound(recording(400, 3, 16), { transform: registry.get('dct-1') }),
    encodeSound(recording(500, 1, 16), {}),
  ]
  for (const { data, decoded } of files) expect(distance(referenceDecode(data, registry), decoded.samples)).toBe(0)
})
