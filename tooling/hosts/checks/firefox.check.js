// Needs Debian's `firefox-esr`, or another Firefox named in FIREFOX.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { testInBrowser } from '../site.js'

/** A new profile would call home. With no names to look up, and the test's own server as its proxy, it cannot. */
function preferences({ hostname, port }) {
  const proxies = ['http', 'ssl'].flatMap((scheme) => [
    [`network.proxy.${scheme}`, hostname],
    [`network.proxy.${scheme}_port`, Number(port)],
  ])
  return {
    ...Object.fromEntries(proxies),
    'network.proxy.type': 1,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'browser.aboutwelcome.enabled': false,
    'dom.max_script_run_time': 0,
  }
}

testInBrowser('Firefox', async (address) => {
  const profile = mkdtempSync(join(tmpdir(), 'flotkit-firefox-'))
  const lines = Object.entries(preferences(new URL(address))).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  writeFileSync(join(profile, 'user.js'), lines.join('\n'))
  const firefox = spawn(
    process.env.FIREFOX ?? 'firefox-esr',
    ['--headless', '--no-remote', '--profile', profile, address],
    {
      stdio: 'ignore',
      env: { ...process.env, HOME: profile },
    },
  )
  await once(firefox, 'spawn')
  const closed = once(firefox, 'close')
  onTestFinished(async () => {
    firefox.kill()
    await closed
    rmSync(profile, { recursive: true, maxRetries: 5 })
  })
})
