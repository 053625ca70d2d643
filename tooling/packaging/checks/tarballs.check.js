import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { emptyProject } from '../project.js'
import { LIBRARIES, RELEASED, ROOT, tarballOf, toolPath } from '../workspace.js'

const { run } = emptyProject()

describe.each(RELEASED.map(({ name }) => name))('%s', (name) => {
  const tarball = tarballOf(name)
  const packed = (path) => execFileSync('tar', ['-xzOf', tarball, `package/${path}`], { encoding: 'utf8' })

  test('carries the licence and a README', () => {
    expect(packed('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'))
    expect(packed('README.md')).toContain(name.replace('@flotkit/', ''))
  })

  test('pins the other packages to its own version', () => {
    const { version, dependencies = {} } = JSON.parse(packed('package.json'))
    const siblings = Object.entries(dependencies).filter(([other]) => other.startsWith('@flotkit/'))
    expect(siblings.filter(([, range]) => range !== version)).toEqual([])
  })

  test('passes publint', () => {
    run(toolPath('publint'), 'run', tarball, '--strict')
  })

  // The apps have nothing to import.
  if (LIBRARIES.some((library) => library.name === name)) {
    test('passes arethetypeswrong', () => {
      run(toolPath('attw'), tarball, '--no-definitely-typed')
    })
  }
})

test('the lock file holds no registry address', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball: |^(?!\s*deprecated:).*https?:\/\//m)
})
