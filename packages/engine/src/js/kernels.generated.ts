// Written by tooling/js-kernels from the formulas in ../planner and in the transforms. Do not edit it, but run
// `pnpm --filter @flotkit/js-kernels generate`. Each comment names the first call that was found to need the kernel.
/* eslint-disable no-useless-assignment */

import type { Kernel } from './kernel'

// prettier-ignore
export const KERNELS: Readonly<Record<string, Kernel | undefined>> = {
  // dct-2 of 1024, ortho: 1 operations
  '1c4jc8n-e0fky'(heap, loop, read0, write0) {
    for (let i = 0; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = x0 * loop.constants[0]
      }
    }
  },
  // rfft and irfft of 1024: 0 operations
  'z9jwms-4fgs7f'(heap, loop, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = loop.constants[0]
        heap[at = at + write0.outer | 0] = loop.constants[0]
      }
    }
  },
  // dct-2 of 1024, backward: 4 operations
  '1xldkpx-ite3oq'(heap, loop, read0, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = (x0 + x1) * loop.constants[0]
        heap[write1.start + Math.imul(i, write1.step) + column | 0] = (x0 - x1) * loop.constants[1]
      }
    }
  },
  // rfft and irfft of 1024: 2 operations
  'kctd82-1c93wrt'(heap, loop, read0, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = x0 + x1
        heap[write1.start + Math.imul(i, write1.step) + column | 0] = x0 - x1
      }
    }
  },
  // rfft and irfft of 1024: 0 operations
  's0rx5z-5mz0qd'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0
        heap[at = at + write0.outer | 0] = x1
      }
    }
  },
  // dct-3 of 1024, backward: 3 operations
  'rpcw6q-n6utuu'(heap, loop, read0, read1, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const t0 = x1 * loop.constants[0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0 + t0
        heap[at = at + write0.outer | 0] = x0 - t0
      }
    }
  },
  // dct-3 of 1024, ortho: 4 operations
  'g8ds1k-5n544p'(heap, loop, read0, read1, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const t0 = x0 * loop.constants[0]
        const t1 = x1 * loop.constants[1]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t1
        heap[at = at + write0.outer | 0] = t0 - t1
      }
    }
  },
  // rfft and irfft of 1024: 4 operations
  'h5eir0-18jxtbj'(heap, loop, read0, read1, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const t0 = x0 * loop.constants[0]
        const t1 = loop.constants[0] * x1
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t1
        heap[at = at + write0.outer | 0] = t0 - t1
      }
    }
  },
  // dct-2 of 1024, backward: 0 operations
  '8a5oe2-1s8nlj4'(heap, loop, read0, write0, write1, write2, write3) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at = at + read0.outer | 0]
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = x0
        heap[write1.start + Math.imul(i, write1.step) + column | 0] = x1
        heap[write2.start + Math.imul(i, write2.step) + column | 0] = x2
        heap[write3.start + Math.imul(i, write3.step) + column | 0] = x3
      }
    }
  },
  // dst-2 of 1024, backward: 2 operations
  '17wngwx-1w9wm7z'(heap, loop, read0, write0, write1, write2, write3) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at = at + read0.outer | 0]
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = x0
        heap[write1.start + Math.imul(i, write1.step) + column | 0] = -x1
        heap[write2.start + Math.imul(i, write2.step) + column | 0] = x2
        heap[write3.start + Math.imul(i, write3.step) + column | 0] = -x3
      }
    }
  },
  // dct-3 of 1024, backward: 0 operations
  't1dt7n-oa73am'(heap, loop, read0, read1, read2, read3, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const x2 = heap[read2.start + Math.imul(i, read2.step) + column | 0]
        const x3 = heap[read3.start + Math.imul(i, read3.step) + column | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0
        heap[at = at + write0.outer | 0] = x1
        heap[at = at + write0.outer | 0] = x2
        heap[at = at + write0.outer | 0] = x3
      }
    }
  },
  // dst-3 of 1024, backward: 2 operations
  'e0npse-tl9p7s'(heap, loop, read0, read1, read2, read3, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const x2 = heap[read2.start + Math.imul(i, read2.step) + column | 0]
        const x3 = heap[read3.start + Math.imul(i, read3.step) + column | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0
        heap[at = at + write0.outer | 0] = -x1
        heap[at = at + write0.outer | 0] = x2
        heap[at = at + write0.outer | 0] = -x3
      }
    }
  },
  // dct-4 of 1024, backward: 12 operations
  '6oy03s-1iz9ckl'(heap, loop, read0, read1, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = read1.start + Math.imul(i, read1.step) + column | 0]
        const x3 = heap[at = at + read1.outer | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (x0 * w0) - (x3 * w1)
        heap[at = at + write0.outer | 0] = (x0 * w1) + (w0 * x3)
        heap[at = write1.start + Math.imul(i, write1.step) + column | 0] = (x2 * w2) - (x1 * w3)
        heap[at = at + write1.outer | 0] = (x2 * w3) + (w2 * x1)
      }
    }
  },
  // dct-4 of 1024, backward: 12 operations
  '1ufhrc9-19hb7uy'(heap, loop, read0, read1, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = read1.start + Math.imul(i, read1.step) + column | 0]
        const x3 = heap[at = at + read1.outer | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (x0 * w1) + (x1 * w0)
        heap[at = at + write0.outer | 0] = (x2 * w2) - (x3 * w3)
        heap[at = write1.start + Math.imul(i, write1.step) + column | 0] = (x2 * w3) + (w2 * x3)
        heap[at = at + write1.outer | 0] = (x0 * w0) - (w1 * x1)
      }
    }
  },
  // dst-4 of 1024, backward: 12 operations
  'z30upc-jmmht8'(heap, loop, read0, read1, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = read1.start + Math.imul(i, read1.step) + column | 0]
        const x3 = heap[at = at + read1.outer | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (x3 * w0) - (x0 * w1)
        heap[at = at + write0.outer | 0] = (x3 * w1) + (w0 * x0)
        heap[at = write1.start + Math.imul(i, write1.step) + column | 0] = (x1 * w2) - (x2 * w3)
        heap[at = at + write1.outer | 0] = (x1 * w3) + (w2 * x2)
      }
    }
  },
  // dst-4 of 1024, backward: 12 operations
  'njfpyz-ns3wyo'(heap, loop, read0, read1, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = read1.start + Math.imul(i, read1.step) + column | 0]
        const x3 = heap[at = at + read1.outer | 0]
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (x0 * w0) - (x1 * w1)
        heap[at = at + write0.outer | 0] = (x2 * w3) + (x3 * w2)
        heap[at = write1.start + Math.imul(i, write1.step) + column | 0] = (x2 * w2) - (w3 * x3)
        heap[at = at + write1.outer | 0] = (x0 * w1) + (w0 * x1)
      }
    }
  },
  // dct-2 of 100, backward: complex 2 twiddled
  'vvli7k-1260tsf'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 2 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const t0 = x0 - x2
        const t1 = x1 - x3
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0 + x2
        heap[at + write0.inner | 0] = x1 + x3
        heap[at = at + write0.outer | 0] = (t0 * w0) - (t1 * w1)
        heap[at + write0.inner | 0] = (t0 * w1) + (w0 * t1)
      }
    }
  },
  // rfft and irfft of 1024: 16 operations
  'gylr7l-1txzthu'(heap, loop, read0, read1, write0, write1, write2, write3) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 2 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = read1.start + Math.imul(i, read1.step) + column | 0]
        const x3 = heap[at = at + read1.outer | 0]
        const t0 = (x0 + x2) * loop.constants[0]
        const t1 = x0 - x2
        const t2 = x1 + x3
        const t3 = (t1 * w0) - (t2 * w1)
        const t4 = loop.constants[0] * (x1 - x3)
        const t5 = (t1 * w1) + (w0 * t2)
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t3
        heap[write1.start + Math.imul(i, write1.step) + column | 0] = t4 + t5
        heap[write2.start + Math.imul(i, write2.step) + column | 0] = t0 - t3
        heap[write3.start + Math.imul(i, write3.step) + column | 0] = t5 - t4
      }
    }
  },
  // rfft and irfft of 1024: 16 operations
  '17nyjap-6wfw4b'(heap, loop, read0, read1, read2, read3, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 2 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const x2 = heap[read2.start + Math.imul(i, read2.step) + column | 0]
        const x3 = heap[read3.start + Math.imul(i, read3.step) + column | 0]
        const t0 = (x0 + x2) * loop.constants[0]
        const t1 = x0 - x2
        const t2 = x1 + x3
        const t3 = (t1 * w0) - (t2 * w1)
        const t4 = loop.constants[0] * (x1 - x3)
        const t5 = (t1 * w1) + (w0 * t2)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t3
        heap[at = at + write0.outer | 0] = t4 + t5
        heap[at = write1.start + Math.imul(i, write1.step) + column | 0] = t0 - t3
        heap[at = at + write1.outer | 0] = t5 - t4
      }
    }
  },
  // dct-2 of 1536, backward: complex 3
  'acjv3i-nf4zju'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const t0 = x2 + x4
        const t1 = x3 + x5
        const t2 = x0 - (t0 * loop.constants[0])
        const t3 = (x3 - x5) * loop.constants[1]
        const t4 = x1 - (t1 * loop.constants[0])
        const t5 = loop.constants[1] * (x2 - x4)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0 + t0
        heap[at + write0.inner | 0] = x1 + t1
        heap[at = at + write0.outer | 0] = t2 + t3
        heap[at + write0.inner | 0] = t4 - t5
        heap[at = at + write0.outer | 0] = t2 - t3
        heap[at + write0.inner | 0] = t4 + t5
      }
    }
  },
  // dct-2 of 1024, backward: 24 operations
  'y66064-7gctuc'(heap, loop, read0, read1, write0, write1, write2, write3) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = read1.start + Math.imul(i, read1.step) + column | 0]
        const x3 = heap[at = at + read1.outer | 0]
        const t0 = x0 + x2
        const t1 = x1 - x3
        const t2 = (t0 * w2) - (t1 * w3)
        const t3 = x0 - x2
        const t4 = x1 + x3
        const t5 = (t3 * w0) - (t4 * w1)
        const t6 = (t0 * w3) + (w2 * t1)
        const t7 = (t3 * w1) + (w0 * t4)
        const t8 = t2 - t5
        const t9 = t6 - t7
        heap[write0.start + Math.imul(i, write0.step) + column | 0] = t2 + t5
        heap[write1.start + Math.imul(i, write1.step) + column | 0] = t6 + t7
        heap[write2.start + Math.imul(i, write2.step) + column | 0] = (t8 - t9) * loop.constants[0]
        heap[write3.start + Math.imul(i, write3.step) + column | 0] = (t8 + t9) * loop.constants[1]
      }
    }
  },
  // dct-3 of 1024, backward: 24 operations
  '1vyi8o5-1mly8ji'(heap, loop, read0, read1, read2, read3, write0, write1) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[read1.start + Math.imul(i, read1.step) + column | 0]
        const x2 = heap[read2.start + Math.imul(i, read2.step) + column | 0]
        const x3 = heap[read3.start + Math.imul(i, read3.step) + column | 0]
        const t0 = (x2 - x3) * loop.constants[0]
        const t1 = x0 - t0
        const t2 = loop.constants[0] * (x2 + x3)
        const t3 = x1 + t2
        const t4 = (t1 * w2) - (t3 * w3)
        const t5 = x0 + t0
        const t6 = x1 - t2
        const t7 = (t5 * w0) - (t6 * w1)
        const t8 = (t1 * w3) + (w2 * t3)
        const t9 = (t5 * w1) + (w0 * t6)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t4 + t7
        heap[at = at + write0.outer | 0] = t8 + t9
        heap[at = write1.start + Math.imul(i, write1.step) + column | 0] = t4 - t7
        heap[at = at + write1.outer | 0] = t9 - t8
      }
    }
  },
  // dct-2 of 512, backward: complex 4
  '19hv6i6-1wm28bx'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at + read0.inner | 0]
        const t0 = x0 + x4
        const t1 = x2 + x6
        const t2 = x1 + x5
        const t3 = x3 + x7
        const t4 = x0 - x4
        const t5 = x3 - x7
        const t6 = x1 - x5
        const t7 = x2 - x6
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t1
        heap[at + write0.inner | 0] = t2 + t3
        heap[at = at + write0.outer | 0] = t4 + t5
        heap[at + write0.inner | 0] = t6 - t7
        heap[at = at + write0.outer | 0] = t0 - t1
        heap[at + write0.inner | 0] = t2 - t3
        heap[at = at + write0.outer | 0] = t4 - t5
        heap[at + write0.inner | 0] = t6 + t7
      }
    }
  },
  // dct-2 of 720, backward: complex 3 twiddled
  'jhlodd-11kia7c'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 4 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const t0 = x2 + x4
        const t1 = x3 + x5
        const t2 = x0 - (t0 * loop.constants[0])
        const t3 = (x3 - x5) * loop.constants[1]
        const t4 = t2 + t3
        const t5 = x1 - (t1 * loop.constants[0])
        const t6 = loop.constants[1] * (x2 - x4)
        const t7 = t5 - t6
        const t8 = t2 - t3
        const t9 = t5 + t6
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = x0 + t0
        heap[at + write0.inner | 0] = x1 + t1
        heap[at = at + write0.outer | 0] = (t4 * w0) - (t7 * w1)
        heap[at + write0.inner | 0] = (t4 * w1) + (w0 * t7)
        heap[at = at + write0.outer | 0] = (t8 * w2) - (t9 * w3)
        heap[at + write0.inner | 0] = (t8 * w3) + (w2 * t9)
      }
    }
  },
  // dct-2 and its inverse in blocks of 8, backward: 42 operations
  '1rw00dy-1gce33'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at = at + read0.outer | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at = at + read0.outer | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at = at + read0.outer | 0]
        const t0 = x0 + x7
        const t1 = x3 + x4
        const t2 = t0 + t1
        const t3 = x1 + x6
        const t4 = x2 + x5
        const t5 = t3 + t4
        const t6 = x0 - x7
        const t7 = x3 - x4
        const t8 = (t6 * loop.constants[1]) + (t7 * loop.constants[2])
        const t9 = x2 - x5
        const t10 = x1 - x6
        const t11 = (t9 * loop.constants[3]) + (t10 * loop.constants[4])
        const t12 = t0 - t1
        const t13 = t3 - t4
        const t14 = (t6 * loop.constants[2]) - (loop.constants[1] * t7)
        const t15 = (t9 * loop.constants[4]) - (loop.constants[3] * t10)
        const t16 = (t14 - t15) * loop.constants[7]
        const t17 = loop.constants[7] * (t8 - t11)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (t2 + t5) * loop.constants[0]
        heap[at = at + write0.outer | 0] = t8 + t11
        heap[at = at + write0.outer | 0] = (t12 * loop.constants[5]) + (t13 * loop.constants[6])
        heap[at = at + write0.outer | 0] = t16 + t17
        heap[at = at + write0.outer | 0] = (t2 - t5) * loop.constants[8]
        heap[at = at + write0.outer | 0] = t17 - t16
        heap[at = at + write0.outer | 0] = (t12 * loop.constants[6]) - (loop.constants[5] * t13)
        heap[at = at + write0.outer | 0] = t14 + t15
      }
    }
  },
  // dct-2 and its inverse in blocks of 8, ortho: 43 operations
  'mcdnb2-1y7h8zm'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at = at + read0.outer | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at = at + read0.outer | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at = at + read0.outer | 0]
        const t0 = x0 + x7
        const t1 = x3 + x4
        const t2 = t0 + t1
        const t3 = x1 + x6
        const t4 = x2 + x5
        const t5 = t3 + t4
        const t6 = x0 - x7
        const t7 = x3 - x4
        const t8 = (t6 * loop.constants[2]) + (t7 * loop.constants[3])
        const t9 = x2 - x5
        const t10 = x1 - x6
        const t11 = (t9 * loop.constants[4]) + (t10 * loop.constants[5])
        const t12 = t0 - t1
        const t13 = t3 - t4
        const t14 = (t6 * loop.constants[3]) - (loop.constants[2] * t7)
        const t15 = (t9 * loop.constants[5]) - (loop.constants[4] * t10)
        const t16 = loop.constants[1] * (t14 - t15)
        const t17 = loop.constants[1] * (t8 - t11)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = ((t2 + t5) * loop.constants[0]) * loop.constants[1]
        heap[at = at + write0.outer | 0] = t8 + t11
        heap[at = at + write0.outer | 0] = (t12 * loop.constants[6]) + (t13 * loop.constants[7])
        heap[at = at + write0.outer | 0] = t16 + t17
        heap[at = at + write0.outer | 0] = (t2 - t5) * loop.constants[8]
        heap[at = at + write0.outer | 0] = t17 - t16
        heap[at = at + write0.outer | 0] = (t12 * loop.constants[7]) - (loop.constants[6] * t13)
        heap[at = at + write0.outer | 0] = t14 + t15
      }
    }
  },
  // dct-2 of 100, backward: complex 5
  '1nre35b-1rrvjgm'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at + read0.inner | 0]
        const x8 = heap[at = at + read0.outer | 0]
        const x9 = heap[at + read0.inner | 0]
        const t0 = x2 + x8
        const t1 = x4 + x6
        const t2 = x3 + x9
        const t3 = x5 + x7
        const t4 = x0 + ((t0 * loop.constants[0]) - (t1 * loop.constants[1]))
        const t5 = x3 - x9
        const t6 = x5 - x7
        const t7 = (t5 * loop.constants[2]) + (t6 * loop.constants[3])
        const t8 = x1 + ((t2 * loop.constants[0]) - (t3 * loop.constants[1]))
        const t9 = x2 - x8
        const t10 = x4 - x6
        const t11 = (loop.constants[2] * t9) + (loop.constants[3] * t10)
        const t12 = x0 + ((t1 * loop.constants[0]) - (t0 * loop.constants[1]))
        const t13 = (t5 * loop.constants[3]) - (loop.constants[2] * t6)
        const t14 = x1 + ((t3 * loop.constants[0]) - (t2 * loop.constants[1]))
        const t15 = (loop.constants[3] * t9) - (loop.constants[2] * t10)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (x0 + t0) + t1
        heap[at + write0.inner | 0] = (x1 + t2) + t3
        heap[at = at + write0.outer | 0] = t4 + t7
        heap[at + write0.inner | 0] = t8 - t11
        heap[at = at + write0.outer | 0] = t12 + t13
        heap[at + write0.inner | 0] = t14 - t15
        heap[at = at + write0.outer | 0] = t12 - t13
        heap[at + write0.inner | 0] = t14 + t15
        heap[at = at + write0.outer | 0] = t4 - t7
        heap[at + write0.inner | 0] = t8 + t11
      }
    }
  },
  // dct-2 and its inverse in blocks of 8, backward: 42 operations
  '7yqlti-hfwuik'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at = at + read0.outer | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at = at + read0.outer | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at = at + read0.outer | 0]
        const t0 = x0 * loop.constants[0]
        const t1 = x4 * loop.constants[1]
        const t2 = t0 + t1
        const t3 = (x2 * loop.constants[2]) + (x6 * loop.constants[3])
        const t4 = t2 + t3
        const t5 = (x1 * loop.constants[4]) + (x7 * loop.constants[5])
        const t6 = (x5 * loop.constants[6]) + (x3 * loop.constants[7])
        const t7 = t5 + t6
        const t8 = t0 - t1
        const t9 = (x2 * loop.constants[3]) - (loop.constants[2] * x6)
        const t10 = t8 + t9
        const t11 = (x1 * loop.constants[5]) - (loop.constants[4] * x7)
        const t12 = (x5 * loop.constants[7]) - (loop.constants[6] * x3)
        const t13 = (t11 - t12) * loop.constants[8]
        const t14 = loop.constants[8] * (t5 - t6)
        const t15 = t13 + t14
        const t16 = t8 - t9
        const t17 = t14 - t13
        const t18 = t2 - t3
        const t19 = t11 + t12
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t4 + t7
        heap[at = at + write0.outer | 0] = t10 + t15
        heap[at = at + write0.outer | 0] = t16 + t17
        heap[at = at + write0.outer | 0] = t18 + t19
        heap[at = at + write0.outer | 0] = t18 - t19
        heap[at = at + write0.outer | 0] = t16 - t17
        heap[at = at + write0.outer | 0] = t10 - t15
        heap[at = at + write0.outer | 0] = t4 - t7
      }
    }
  },
  // dct-2 and its inverse in blocks of 8, ortho: 43 operations
  '1fq09cu-3jw7b9'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at = at + read0.outer | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at = at + read0.outer | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at = at + read0.outer | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at = at + read0.outer | 0]
        const t0 = (x0 * loop.constants[0]) * loop.constants[1]
        const t1 = x4 * loop.constants[2]
        const t2 = t0 + t1
        const t3 = (x2 * loop.constants[3]) + (x6 * loop.constants[4])
        const t4 = t2 + t3
        const t5 = (x1 * loop.constants[5]) + (x7 * loop.constants[6])
        const t6 = (x5 * loop.constants[7]) + (x3 * loop.constants[8])
        const t7 = t5 + t6
        const t8 = t0 - t1
        const t9 = (x2 * loop.constants[4]) - (loop.constants[3] * x6)
        const t10 = t8 + t9
        const t11 = (x1 * loop.constants[6]) - (loop.constants[5] * x7)
        const t12 = (x5 * loop.constants[8]) - (loop.constants[7] * x3)
        const t13 = (t11 - t12) * loop.constants[9]
        const t14 = loop.constants[9] * (t5 - t6)
        const t15 = t13 + t14
        const t16 = t8 - t9
        const t17 = t14 - t13
        const t18 = t2 - t3
        const t19 = t11 + t12
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t4 + t7
        heap[at = at + write0.outer | 0] = t10 + t15
        heap[at = at + write0.outer | 0] = t16 + t17
        heap[at = at + write0.outer | 0] = t18 + t19
        heap[at = at + write0.outer | 0] = t18 - t19
        heap[at = at + write0.outer | 0] = t16 - t17
        heap[at = at + write0.outer | 0] = t10 - t15
        heap[at = at + write0.outer | 0] = t4 - t7
      }
    }
  },
  // dct-2 of 1024, backward: complex 4 twiddled
  'zgo0n0-milbdw'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 6 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      const w4 = heap[at + 4 | 0]
      const w5 = heap[at + 5 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at + read0.inner | 0]
        const t0 = x0 + x4
        const t1 = x2 + x6
        const t2 = x1 + x5
        const t3 = x3 + x7
        const t4 = x0 - x4
        const t5 = x3 - x7
        const t6 = t4 + t5
        const t7 = x1 - x5
        const t8 = x2 - x6
        const t9 = t7 - t8
        const t10 = t0 - t1
        const t11 = t2 - t3
        const t12 = t4 - t5
        const t13 = t7 + t8
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t1
        heap[at + write0.inner | 0] = t2 + t3
        heap[at = at + write0.outer | 0] = (t6 * w0) - (t9 * w1)
        heap[at + write0.inner | 0] = (t6 * w1) + (w0 * t9)
        heap[at = at + write0.outer | 0] = (t10 * w2) - (t11 * w3)
        heap[at + write0.inner | 0] = (t10 * w3) + (w2 * t11)
        heap[at = at + write0.outer | 0] = (t12 * w4) - (t13 * w5)
        heap[at + write0.inner | 0] = (t12 * w5) + (w4 * t13)
      }
    }
  },
  // dct-2 of 100, backward: complex 5 twiddled
  'yqsxy3-1d1qyqj'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 8 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      const w4 = heap[at + 4 | 0]
      const w5 = heap[at + 5 | 0]
      const w6 = heap[at + 6 | 0]
      const w7 = heap[at + 7 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at + read0.inner | 0]
        const x8 = heap[at = at + read0.outer | 0]
        const x9 = heap[at + read0.inner | 0]
        const t0 = x2 + x8
        const t1 = x4 + x6
        const t2 = x3 + x9
        const t3 = x5 + x7
        const t4 = x0 + ((t0 * loop.constants[0]) - (t1 * loop.constants[1]))
        const t5 = x3 - x9
        const t6 = x5 - x7
        const t7 = (t5 * loop.constants[2]) + (t6 * loop.constants[3])
        const t8 = t4 + t7
        const t9 = x1 + ((t2 * loop.constants[0]) - (t3 * loop.constants[1]))
        const t10 = x2 - x8
        const t11 = x4 - x6
        const t12 = (loop.constants[2] * t10) + (loop.constants[3] * t11)
        const t13 = t9 - t12
        const t14 = x0 + ((t1 * loop.constants[0]) - (t0 * loop.constants[1]))
        const t15 = (t5 * loop.constants[3]) - (loop.constants[2] * t6)
        const t16 = t14 + t15
        const t17 = x1 + ((t3 * loop.constants[0]) - (t2 * loop.constants[1]))
        const t18 = (loop.constants[3] * t10) - (loop.constants[2] * t11)
        const t19 = t17 - t18
        const t20 = t14 - t15
        const t21 = t17 + t18
        const t22 = t4 - t7
        const t23 = t9 + t12
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = (x0 + t0) + t1
        heap[at + write0.inner | 0] = (x1 + t2) + t3
        heap[at = at + write0.outer | 0] = (t8 * w0) - (t13 * w1)
        heap[at + write0.inner | 0] = (t8 * w1) + (w0 * t13)
        heap[at = at + write0.outer | 0] = (t16 * w2) - (t19 * w3)
        heap[at + write0.inner | 0] = (t16 * w3) + (w2 * t19)
        heap[at = at + write0.outer | 0] = (t20 * w4) - (t21 * w5)
        heap[at + write0.inner | 0] = (t20 * w5) + (w4 * t21)
        heap[at = at + write0.outer | 0] = (t22 * w6) - (t23 * w7)
        heap[at + write0.inner | 0] = (t22 * w7) + (w6 * t23)
      }
    }
  },
  // dct-2 of 1024, backward: complex 8
  'wb8hdw-15pblad'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at + read0.inner | 0]
        const x8 = heap[at = at + read0.outer | 0]
        const x9 = heap[at + read0.inner | 0]
        const x10 = heap[at = at + read0.outer | 0]
        const x11 = heap[at + read0.inner | 0]
        const x12 = heap[at = at + read0.outer | 0]
        const x13 = heap[at + read0.inner | 0]
        const x14 = heap[at = at + read0.outer | 0]
        const x15 = heap[at + read0.inner | 0]
        const t0 = x0 + x8
        const t1 = x4 + x12
        const t2 = t0 + t1
        const t3 = x2 + x10
        const t4 = x6 + x14
        const t5 = t3 + t4
        const t6 = x1 + x9
        const t7 = x5 + x13
        const t8 = t6 + t7
        const t9 = x3 + x11
        const t10 = x7 + x15
        const t11 = t9 + t10
        const t12 = x0 - x8
        const t13 = x5 - x13
        const t14 = t12 + t13
        const t15 = x2 - x10
        const t16 = x7 - x15
        const t17 = t15 + t16
        const t18 = x3 - x11
        const t19 = x6 - x14
        const t20 = t18 - t19
        const t21 = (t17 + t20) * loop.constants[0]
        const t22 = x1 - x9
        const t23 = x4 - x12
        const t24 = t22 - t23
        const t25 = loop.constants[0] * (t20 - t17)
        const t26 = t0 - t1
        const t27 = t9 - t10
        const t28 = t6 - t7
        const t29 = t3 - t4
        const t30 = t12 - t13
        const t31 = t15 - t16
        const t32 = t18 + t19
        const t33 = loop.constants[0] * (t31 - t32)
        const t34 = t22 + t23
        const t35 = loop.constants[0] * (t31 + t32)
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t2 + t5
        heap[at + write0.inner | 0] = t8 + t11
        heap[at = at + write0.outer | 0] = t14 + t21
        heap[at + write0.inner | 0] = t24 + t25
        heap[at = at + write0.outer | 0] = t26 + t27
        heap[at + write0.inner | 0] = t28 - t29
        heap[at = at + write0.outer | 0] = t30 - t33
        heap[at + write0.inner | 0] = t34 - t35
        heap[at = at + write0.outer | 0] = t2 - t5
        heap[at + write0.inner | 0] = t8 - t11
        heap[at = at + write0.outer | 0] = t14 - t21
        heap[at + write0.inner | 0] = t24 - t25
        heap[at = at + write0.outer | 0] = t26 - t27
        heap[at + write0.inner | 0] = t28 + t29
        heap[at = at + write0.outer | 0] = t30 + t33
        heap[at + write0.inner | 0] = t34 + t35
      }
    }
  },
  // dct-2 of 360, backward: complex 6 twiddled
  '1eb23jz-r4n111'(heap, loop, read0, write0) {
    for (let i = 0, at; i < loop.count; i++) {
      at = loop.weights + i * 10 | 0
      const w0 = heap[at]
      const w1 = heap[at + 1 | 0]
      const w2 = heap[at + 2 | 0]
      const w3 = heap[at + 3 | 0]
      const w4 = heap[at + 4 | 0]
      const w5 = heap[at + 5 | 0]
      const w6 = heap[at + 6 | 0]
      const w7 = heap[at + 7 | 0]
      const w8 = heap[at + 8 | 0]
      const w9 = heap[at + 9 | 0]
      for (let column = 0; column < loop.width; column++) {
        const x0 = heap[at = read0.start + Math.imul(i, read0.step) + column | 0]
        const x1 = heap[at + read0.inner | 0]
        const x2 = heap[at = at + read0.outer | 0]
        const x3 = heap[at + read0.inner | 0]
        const x4 = heap[at = at + read0.outer | 0]
        const x5 = heap[at + read0.inner | 0]
        const x6 = heap[at = at + read0.outer | 0]
        const x7 = heap[at + read0.inner | 0]
        const x8 = heap[at = at + read0.outer | 0]
        const x9 = heap[at + read0.inner | 0]
        const x10 = heap[at = at + read0.outer | 0]
        const x11 = heap[at + read0.inner | 0]
        const t0 = x0 + x6
        const t1 = x4 + x10
        const t2 = x8 + x2
        const t3 = t1 + t2
        const t4 = x1 + x7
        const t5 = x5 + x11
        const t6 = x9 + x3
        const t7 = t5 + t6
        const t8 = x0 - x6
        const t9 = x4 - x10
        const t10 = x8 - x2
        const t11 = t9 + t10
        const t12 = t8 - (t11 * loop.constants[0])
        const t13 = x5 - x11
        const t14 = x9 - x3
        const t15 = (t13 - t14) * loop.constants[1]
        const t16 = t12 + t15
        const t17 = x1 - x7
        const t18 = t13 + t14
        const t19 = t17 - (loop.constants[0] * t18)
        const t20 = loop.constants[1] * (t9 - t10)
        const t21 = t19 - t20
        const t22 = t0 - (t3 * loop.constants[0])
        const t23 = loop.constants[1] * (t5 - t6)
        const t24 = t22 - t23
        const t25 = t4 - (t7 * loop.constants[0])
        const t26 = loop.constants[1] * (t1 - t2)
        const t27 = t25 + t26
        const t28 = t8 + t11
        const t29 = t17 + t18
        const t30 = t22 + t23
        const t31 = t25 - t26
        const t32 = t12 - t15
        const t33 = t19 + t20
        heap[at = write0.start + Math.imul(i, write0.step) + column | 0] = t0 + t3
        heap[at + write0.inner | 0] = t4 + t7
        heap[at = at + write0.outer | 0] = (t16 * w0) - (t21 * w1)
        heap[at + write0.inner | 0] = (t16 * w1) + (w0 * t21)
        heap[at = at + write0.outer | 0] = (t24 * w2) - (t27 * w3)
        heap[at + write0.inner | 0] = (t24 * w3) + (w2 * t27)
        heap[at = at + write0.outer | 0] = (t28 * w4) - (t29 * w5)
        heap[at + write0.inner | 0] = (t28 * w5) + (w4 * t29)
        heap[at = at + write0.outer | 0] = (t30 * w6) - (t31 * w7)
        heap[at + write0.inner | 0] = (t30 * w7) + (w6 * t31)
        heap[at = at + write0.outer | 0] = (t32 * w8) - (t33 * w9)
        heap[at + write0.inner | 0] = (t32 * w9) + (w8 * t33)
      }
    }
  },
}
