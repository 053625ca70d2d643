// The workspace's `start`: builds the command and what it imports, then runs it in the caller's directory.

import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const main = new URL('../dist/main.js', import.meta.url)
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo')

// `build:code` leaves out the type declarations and the studio, which take most of a full build's time.
const task = process.argv.includes('studio') ? 'build' : 'build:code'

if (!existsSync(main)) console.error('Building flotkit. Later runs start at once.')
// The build's output is held back, so that stdout carries only the command's own.
const build = spawnSync(process.execPath, [turbo, 'run', task, '--filter=@flotkit/cli', '--output-logs=errors-only'], {
  cwd: fileURLToPath(new URL('../../..', import.meta.url)),
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  stdio: ['ignore', 'pipe', 'pipe'],
  encoding: 'utf8',
})
if (build.status !== 0) {
  console.error(build.error?.message ?? build.stdout + build.stderr)
  process.exit(1)
}

// A package manager runs scripts at the workspace's root, and leaves the caller's directory in INIT_CWD.
process.chdir(process.env.INIT_CWD ?? '.')
if (process.argv[2] === '--') process.argv.splice(2, 1)
const isBare = process.argv.length === 2
if (isBare) process.argv.push('compare', 'sample:camera.png')
await import(main)
if (isBare && !process.exitCode) {
  console.log(`
A codec transforms what is left after predicting each block, and there another type wins. See for yourself:

  npx -y pnpm@10 start compare sample:camera.png --block 4 --predict best

docs/which-type.md tells why.`)
}
