import basis from './basis.js?raw'
import matrix from './matrix.js?raw'

/** Plugins to start from. The editor opens on the first. */
export const TEMPLATES = [
  { label: 'A basis', name: 'my-transform.mjs', code: basis },
  { label: 'A matrix', name: 'my-matrix.mjs', code: matrix },
]
