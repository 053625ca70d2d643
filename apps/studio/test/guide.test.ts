// What the text of each step of the tour says must be what its view shows.

import { expect, test } from 'vitest'
import { settingsOfStep, STEPS } from '../src/guide/steps'
import { formatSettings, parseSettings } from '../src/state/settings'
import { samplesIn } from '../src/state/source'
import { derive } from '../src/tasks/derive'
import { array, ask, sample } from './asking'

const camera = sample('camera.png')
const changesOf = (step, label) => STEPS[step - 1].tries.find((one) => one.label === label).changes
const settingsOf = (step, label) => ({ ...settingsOfStep(step, { theme: null }), ...changesOf(step, label) })

/** The ranking, by id. To save time, it is of the pinned transforms unless `more` says otherwise. */
function placesOf(step, label, more = {}) {
  const { results } = ask([camera], { ...settingsOf(step, label), onlyPinned: true, ...more }).ranking
  return Object.fromEntries(results.map((place) => [place.transform, place]))
}

test('every step and every try has an address', () => {
  for (const [at, { tries }] of STEPS.entries()) {
    for (const { label } of tries)
      expect(parseSettings(formatSettings(settingsOf(at + 1, label)))).toEqual(settingsOf(at + 1, label))
  }
})

test('of the sixteen, a flat signal needs only one coefficient under dct-2', () => {
  const { context } = ask([array(samplesIn(changesOf(1, 'Flat').samples))])
  const { routes } = derive({ start: null, length: 4 }, context)
  expect(routes.map(({ ids }) => ids.length)).toEqual(Array(16).fill(1))
  expect(Array.from(routes.find(({ ids }) => ids[0] === 'dct-2').coefficients)).toEqual(
    [40, 0, 0, 0].map((value) => expect.closeTo(value, 12)),
  )
})

test('a single row can go either way', () => {
  expect(placesOf(2, 'Row 300')).toMatchObject({ 'dct-2': { rank: 1 }, dft: { rank: 2 } })
  expect(placesOf(2, 'Row 256')).toMatchObject({ 'dct-2': { rank: 2 }, dft: { rank: 1 } })
  expect(Math.abs(camera.samples[256 * 512] - camera.samples[256 * 512 + 511])).toBeLessThan(16)
})

test('the DFT wins about one row in five, and loses the total by less than it does in blocks', () => {
  const [rows, blocks] = [placesOf(3, 'Each row'), placesOf(3, '8 × 8 blocks')]
  expect(rows.dft.rowsWon / 512).toBeCloseTo(1 / 5, 1)
  expect(rows.dft.rowsWon + rows['dct-2'].rowsWon).toBe(512)
  const [small, large] = [rows, blocks].map((places) => places.dft.msae / places['dct-2'].msae)
  expect([small > 1, small < 1.1, large > 1.3]).toEqual([true, true, true])
})

test('DCT-1 has no jump and is far behind the DFT, until the mean is taken out', () => {
  const [raw, meanless] = [placesOf(4, 'As it is'), placesOf(4, 'Less the mean')]
  expect(raw['dct-1'].ends.jump).toBe(0)
  expect(raw['dct-1'].msae).toBeGreaterThan(3 * raw.dft.msae)
  expect(meanless['dct-1'].msae).toBeLessThan(meanless.dft.msae)
})

test('DST-7 wins on residuals, and along the rows alone when they are predicted from the left', () => {
  expect(placesOf(5, 'From both sides')).toMatchObject({
    'dst-7': { rank: 1, msae: expect.closeTo(59.79, 2) },
    'dct-2': { msae: expect.closeTo(65.88, 2) },
  })
  expect(placesOf(5, 'From the left, in pairs')['dct-2xdst-7'].rank).toBe(1)
})
