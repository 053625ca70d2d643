import { expect, test } from 'vitest'
import { importPlugin } from '../src/tasks/import-plugin'

// What goes wrong while a module runs needs a browser, and is checked there.
test.each([
  ['// One\nexport default {\n  id: 1 2,\n}', 'Line 3: SyntaxError'],
  ['// One\r\n\r\nexport default {', 'Line 3: SyntaxError'],
  ["\nimport fs from 'node:fs'", 'Line 2: It imports "node:fs"'],
  ["\n\nexport * from './other.js'", 'Line 3: It imports "./other.js"'],
  ["\nimport { defineTransfrom } from '@flotkit/core'", 'Line 2: @flotkit/core has no export named "defineTransfrom"'],
  ["import core from '@flotkit/core'", 'Line 1: @flotkit/core has no export named "default"'],
])('%j is refused with its line', async (code, message) => {
  await expect(importPlugin(code)).rejects.toThrow(message)
})
