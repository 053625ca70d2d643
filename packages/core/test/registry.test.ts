import { createRegistry, plan } from '@flotkit/core'
import { dctPlugin, dctType } from '@flotkit/dct'
import { dstPlugin } from '@flotkit/dst'
import { haar } from '@flotkit/haar'
import { thrown } from '@flotkit/test-reference'
import { expect, test } from 'vitest'

const identity = (id) => ({ id, basis: (k, length) => Array.from({ length }, (_, n) => Number(n === k)) })
const ids = (registry) => registry.list().map(({ id }) => id)

test('takes transforms, plugins and arrays of them, and keeps their order', () => {
  const registry = createRegistry(haar, [identity('z'), [{ name: 'two', transforms: [identity('b'), identity('a')] }]])
  registry.register(dctType(4))
  expect(ids(registry)).toEqual(['haar', 'z', 'b', 'a', 'dct-4'])
  expect(registry.get('dct-4')).toBe(dctType(4))
  expect([registry.has('haar'), registry.has('dct-2'), registry.has('two')]).toEqual([true, false, false])
})

test('starts empty, whatever has been imported or registered elsewhere', () => {
  createRegistry(dctPlugin)
  expect(createRegistry().list()).toEqual([])
})

test('a plain object gets its id as a title, and runs', () => {
  const mine = createRegistry(identity('mine')).get('mine')
  expect(mine.title).toBe('mine')
  expect([...plan(mine, { shape: [2], norm: 'ortho' }).forward([3, 4])]).toEqual([3, 4])
})

test('neither a changed list nor a failed lookup changes it', () => {
  const registry = createRegistry(identity('first'), haar)
  registry.list().pop()
  thrown(() => registry.get('har'))
  expect(ids(registry)).toEqual(['first', 'haar'])
})

test.each([
  ['an id that is taken', [identity('new'), identity('haar')], 'ERR_DUPLICATE_ID', /"haar"/],
  ['one id twice', [identity('new'), identity('new')], 'ERR_DUPLICATE_ID', /"new"/],
  ['a transform without a basis', [identity('new'), { id: 'bare' }], 'ERR_TRANSFORM', /basis.*"bare"/],
  ['something else', [identity('new'), undefined], 'ERR_TRANSFORM', /got undefined/],
])('adds nothing of an entry with %s', (_, entry, code, message) => {
  const registry = createRegistry(haar)
  expect(thrown(() => registry.register(entry))).toMatchObject({ code, message: expect.stringMatching(message) })
  expect(ids(registry)).toEqual(['haar'])
  expect(thrown(() => createRegistry(haar, entry)).code).toBe(code)
})

const family = (name) => Array.from({ length: 8 }, (_, i) => `${name}-${i + 1}`)

test.each([
  ['dct2', ['dct-2']],
  ['DST_7', ['dst-7']],
  ['DCT-II', ['dct-2']],
  ['dctiv', ['dct-4']],
  ['DST VII', ['dst-7']],
  ['dct type viii', ['dct-8']],
  ['harr', ['haar']],
  ['dst-44', ['dst-4']],
  ['fft', ['dft']],
  ['dct', family('dct')],
  ['DST', family('dst')],
  ['dct-9', family('dct')],
  ['wavelet', [...family('dct'), ...family('dst'), 'haar', 'dft']],
])('for %s it suggests %j', (asked, suggested) => {
  const error = thrown(() => createRegistry(dctPlugin, dstPlugin, haar, identity('dft')).get(asked))
  expect(error).toBeInstanceOf(RangeError)
  expect(error.code).toBe('ERR_UNKNOWN_ID')
  expect(error.message.match(/"[^"]*"/g).map((id) => JSON.parse(id))).toEqual([asked, ...suggested])
})

test.each(['constructor', '__proto__', '', undefined, 2])('an empty registry does not have %j', (id) => {
  expect(createRegistry().has(id)).toBe(false)
  expect(thrown(() => createRegistry().get(id))).toMatchObject({
    code: 'ERR_UNKNOWN_ID',
    message: expect.stringMatching(/empty/),
  })
})
