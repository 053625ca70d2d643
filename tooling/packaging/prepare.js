// To install from Git, a package manager clones the repository, runs this, and packs the root's `files`. npm runs it
// as `prepare`, and pnpm as `prepack`.

import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

// pnpm runs `prepare` after every install in a clone, the one below included, and there nothing should be built yet.
const { npm_execpath: manager = '', npm_lifecycle_event: script } = process.env
if (script === 'prepare' && basename(manager).includes('pnpm')) process.exit()

// npm hands its flags down in the environment, and these would change what is installed, or where.
const INHERITED_FLAG =
  /^npm_config_(force|global|location|(local_)?prefix|include|omit|only|production|save|package|call|dry_run)/i
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_FLAG.test(name)))
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))

for (const command of ['install --frozen-lockfile --prod=false', 'run build --filter=@flotkit/flotkit']) {
  execSync(`npx -y ${packageManager} ${command}`, {
    env: { ...env, CI: 'true', TURBO_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', process.stderr, process.stderr],
  })
}
