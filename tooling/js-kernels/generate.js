import { writeFileSync } from 'node:fs'
import { GENERATED, loadGenerator } from './load.js'

const { kernelsSource } = await loadGenerator()
writeFileSync(GENERATED, kernelsSource())
