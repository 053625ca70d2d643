import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { serveSite } from '../../cli/src/site-server'

const PATIENCE_MS = 60_000
const DESKTOP = { width: 1280, height: 900 }

function findChromium() {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : ['chromium', 'chromium-browser', 'google-chrome']
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => resolve(folder, name)))
  const found = paths.find(existsSync)
  if (!found) throw new Error(`Found no ${names.join(', ')}. Install Chromium, or set CHROMIUM to its path.`)
  return found
}

// The tests of a file share one tab, since opening one takes longer than most of them.
let browser, server, page
let visits = 0

beforeAll(async () => {
  // Serving the package's folder puts the site on a sub-path.
  server = await serveSite(join(import.meta.dirname, '..'), 0)
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] })
  page = await browser.newPage({ viewport: DESKTOP })
  page.setDefaultTimeout(PATIENCE_MS)
})

afterAll(async () => {
  await browser?.close()
  server?.close()
})

/** Opens the site for one test, which fails on any console error and any request but for the site's own files. */
export async function visit(fragment = '', { expectedError, viewport = DESKTOP, colorScheme = 'light' } = {}) {
  const site = `http://127.0.0.1:${server.address().port}/dist/`
  const problems = []
  const listeners = Object.entries({
    console: (message) => message.type() === 'error' && problems.push(message.text()),
    weberror: (error) => problems.push(String(error.error())),
    request(request) {
      const isOwn = request.method() === 'GET' && [site, 'blob:'].some((start) => request.url().startsWith(start))
      if (!isOwn) problems.push(`${request.method()} ${request.url()}`)
    },
  })
  for (const [event, listener] of listeners) page.context().on(event, listener)
  onTestFinished(() => {
    for (const [event, listener] of listeners) page.context().off(event, listener)
    expect(problems.filter((problem) => !expectedError?.test(problem))).toEqual([])
  })
  await page.setViewportSize(viewport)
  await page.emulateMedia({ colorScheme })
  await page.mouse.move(0, 0)
  // A new query loads the page afresh, where a new fragment would not. The studio stores nothing that could outlast that.
  await page.goto(`${site}?visit=${++visits}${fragment}`)
  await settled(page)
  return page
}

/** Waits until no work is pending, and the plots have had a frame to measure themselves. */
export async function settled(page) {
  await page.waitForFunction(() => document.querySelector('main') && !document.querySelector('[aria-busy=true]'))
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
}

/** Goes to a view by its link. */
export async function show(page, name) {
  await page.getByRole('link', { name, exact: true }).click()
  await page.locator('[aria-current]', { hasText: name }).waitFor()
  await settled(page)
}

/** Sets a slider or a list. */
export async function choose(page, label, value) {
  const control = page.getByLabel(label, { exact: true })
  await (typeof value === 'number' ? control.fill(String(value)) : control.selectOption(value))
  await settled(page)
}

/** Clicks a button, or a link. */
export async function press(page, name, role = 'button') {
  await page.getByRole(role, { name, exact: true }).click()
  // A link changes the settings by way of an event.
  if (role === 'link') await page.evaluate(() => new Promise(requestAnimationFrame))
  await settled(page)
}

/** Switches a checkbox. */
export async function tick(page, label) {
  await page.getByLabel(label).click()
  await settled(page)
}

/** Drops files, given as `{ name: content }`, on the page. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer()
      for (const [name, base64] of entries)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name))
      return transfer
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await page.evaluate(() => new Promise(requestAnimationFrame))
  await settled(page)
}

/** Gives a file to the view's file button. */
export async function upload(page, name, content) {
  await page.setInputFiles('input[type=file]', { name, mimeType: 'text/plain', buffer: Buffer.from(content) })
  await settled(page)
}

/** The bytes that a button saves. */
export async function saved(page, name, at = 0) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).nth(at).click(),
  ])
  return readFileSync(await download.path())
}

/** The rows of a CSV file that a button saves, by their headings. */
export async function savedCsv(page, name) {
  const [headings, ...rows] = String(await saved(page, name))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','))
  return rows.map((row) => Object.fromEntries(row.map((cell, at) => [headings[at], cell])))
}

/** The rows of a table, by their headings. */
export function table(page, selector) {
  return page.$eval(selector, ({ tHead, tBodies }) => {
    const headings = [...tHead.rows[0].cells].map((cell) => cell.textContent)
    return [...tBodies[0].rows].map((row) =>
      Object.fromEntries([...row.cells].map((cell, at) => [headings[at], cell.textContent])),
    )
  })
}

/** The rows of the ranking. */
export const ranking = (page) => table(page, '.ranking table')

/** What a canvas shows. */
export const pixels = (canvas) => canvas.evaluate((element) => element.toDataURL())
