import { signatureOf, structureOf } from '../../../packages/engine/src/js/signature'
import { emitKernel } from './emit'
import { linkedLoops } from './linked-loops'
import { WORKLOADS } from './workloads'

const HEADER = `// Written by tooling/js-kernels from the formulas in ../planner and in the transforms. Do not edit it, but run
// \`pnpm --filter @flotkit/js-kernels generate\`. Each comment names the first call that was found to need the kernel.
/* eslint-disable no-useless-assignment */

import type { Kernel } from './kernel'
`

/** The text of `kernels.generated.ts`. */
export function kernelsSource(): string {
  const kernels = new Map<string, { structure: string; lines: string[] }>()
  for (const { name, run } of WORKLOADS) {
    for (const loop of linkedLoops(run)) {
      const [signature, structure] = [signatureOf(loop), structureOf(loop)]
      if (!kernels.has(signature)) {
        const [parameters, ...body] = emitKernel(loop)
        const { tag, operations } = loop.formula
        const comment = `// ${name}: ${tag ?? `${operations} operations`}`
        kernels.set(signature, { structure, lines: [comment, `'${signature}'${parameters} {`, ...body, '},'] })
      }
      if (kernels.get(signature)!.structure !== structure) throw new Error(`Two loops have the signature ${signature}.`)
    }
  }
  // Kernels of like size have much text in common, and compress better as neighbours.
  const entries = [...kernels.values()].sort((a, b) => a.lines.length - b.lines.length).flatMap(({ lines }) => lines)
  const declaration = 'export const KERNELS: Readonly<Record<string, Kernel | undefined>> = {'
  return [HEADER, '// prettier-ignore', declaration, ...entries.map((line) => `  ${line}`), '}', ''].join('\n')
}
