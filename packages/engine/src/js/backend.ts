import type { BackendImplementation, Machine } from '../backend'
import { interpret } from './interpret'
import { bindKernel } from './kernel'
import { KERNELS } from './kernels.generated'
import { signatureOf } from './signature'

function createMachine(bytes: number): Machine {
  let heap = new Float64Array(bytes / 8)
  return {
    get memory() {
      return heap.buffer
    },
    full: false,
    reset(size) {
      if (size > heap.byteLength) heap = new Float64Array(size / 8)
    },
    link: (phases) =>
      phases.map((loops) => {
        const routines = loops.map((placed) => {
          const kernel = KERNELS[signatureOf(placed.loop)]
          return kernel ? bindKernel(kernel, placed, heap) : interpret(placed, heap)
        })
        return {
          run(sourceShift, targetShift) {
            for (let i = 0; i < routines.length; i++) routines[i](sourceShift, targetShift)
          },
        }
      }),
  }
}

export const javaScript: BackendImplementation = {
  // JavaScript's arithmetic is f64 whatever the arrays hold, so an f32 plan is rounded once, at the end.
  numberBytes: () => 8,
  lendsMemory: false,
  lanes: () => 1,
  weightLayout: () => ({ lanes: 1, across: false }),
  recordBytes: () => 0,
  createMachine,
}
