import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** This package's folder, whether the code runs from `src` or from a chunk in `dist`. */
export const PACKAGE = dirname(createRequire(import.meta.url).resolve('@flotkit/bench/package.json'))

/** Holds the compiled harnesses and FFTW's wisdom between runs. */
export const CACHE = join(PACKAGE, 'node_modules', '.cache', 'flotkit-bench')

/** The folder that holds the README and the docs. */
export const REPOSITORY = join(PACKAGE, '..', '..')
