import { MODES } from '@flotkit/test-reference'
import { checksum } from './checksum.js'

const modes = MODES.filter(({ backend }) => backend === 'wasm')
console.log(JSON.stringify(Object.fromEntries(modes.map((mode) => [mode.precision, checksum(mode, { heatEvery: 1 })]))))
