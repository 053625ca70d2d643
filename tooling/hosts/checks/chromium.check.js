import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { testInBrowser } from '../site.js'

let browser

beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim()
  browser = await chromium.launch({ executablePath })
})
afterAll(() => browser?.close())

testInBrowser('Chromium', async (address) => {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(address, { waitUntil: 'commit' })
})
