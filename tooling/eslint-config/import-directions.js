const TRANSFORMS = ['dft', 'dct', 'dst', 'haar', 'hadamard', 'hartley', 'klt']

/** The workspace packages that each package's source may import. */
const ALLOWED = {
  engine: [],
  core: ['engine'],
  extension: ['engine', 'core'],
  dct: ['core', 'extension'],
  dst: ['core', 'extension'],
  dft: ['engine', 'core'],
  haar: ['engine', 'core'],
  hadamard: ['engine', 'core'],
  hartley: ['engine', 'core'],
  klt: ['core'],
  mdct: ['engine', 'core', 'extension'],
  analysis: ['core'],
  codec: ['core'],
  io: [],
}

function forbid(group, message) {
  const reachIn = { group: ['**/packages/*/src/**', '../../*/src/**'], message: 'Import a package by its name.' }
  return { 'no-restricted-imports': ['error', { patterns: [{ group, message }, reachIn] }] }
}

export const importDirections = [
  ...Object.entries(ALLOWED).map(([name, allowed]) => ({
    files: [`packages/${name}/src/**`],
    rules: forbid(
      ['@flotkit/*', ...allowed.map((other) => `!@flotkit/${other}`)],
      `Imports point one way: ${name} may use ${allowed.join(', ') || 'no other package'}.`,
    ),
  })),
  {
    files: ['apps/*/src/**'],
    ignores: ['apps/*/src/plugins.ts'],
    rules: forbid(
      TRANSFORMS.map((name) => `@flotkit/${name}`),
      'An app names its plugins in src/plugins.ts and reaches them through the registry.',
    ),
  },
]
