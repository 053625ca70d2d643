import axe from 'axe-core'
import { expect, test } from 'vitest'
import { press, settled, show, upload, visit } from './studio'

const SCREENS = {
  'a light desktop': { colorScheme: 'light' },
  'a dark phone': { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
}

async function expectAccessible(page, view) {
  // Stale results fade, and axe would measure the contrast of a fade that is under way.
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    view,
  ).toEqual([])
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
  expect(overflow, view).toBeLessThanOrEqual(0)
}

test.each(Object.keys(SCREENS))('on %s every view fits, and has no serious axe finding', async (screen) => {
  const page = await visit('', SCREENS[screen])
  await page.evaluate(axe.source)
  await upload(page, `${'long'.repeat(30)}.csv`, '')
  await expectAccessible(page, 'Compare')
  for (const view of ['Extensions', 'Image', 'Speech']) {
    await show(page, view)
    await expectAccessible(page, view)
  }
  await show(page, 'Your transform')
  await press(page, 'Verify and add')
  await expectAccessible(page, 'Your transform')
  await press(page, 'Guided tour', 'link')
  await expectAccessible(page, 'The tour')
  for (const study of ['pairs', 'choice']) {
    await page.evaluate(
      (fragment) =>
        new Promise((done) => {
          addEventListener('hashchange', () => requestAnimationFrame(done))
          location.hash = fragment
        }),
      `#block=4&predict=left&pinned=dct-1,dct-2,dct-4,dct-5,dst-7&onlyPinned=true&study=${study}`,
    )
    await settled(page)
    await expectAccessible(page, study)
  }
})

test('the theme follows the system until it is switched', async () => {
  const page = await visit('#view=plugin', { colorScheme: 'dark' })
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)))
  expect(await red()).toBeLessThan(64)
  await page.getByRole('button', { name: 'Switch between light and dark' }).click()
  await expect.poll(red).toBeGreaterThan(192)
})
