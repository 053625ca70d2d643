// The checksums of this host on each back end, which the other hosts must match.

import { MODES } from '@flotkit/test-reference'
import { checksum } from './checksum.js'

const sums = { wasm: {}, js: {} }
for (const mode of MODES) sums[mode.backend][mode.precision] = checksum(mode, { backend: mode.backend })
console.log(JSON.stringify(sums))
