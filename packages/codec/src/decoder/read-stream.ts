import { RangeDecoder } from '../entropy/range-coder'
import { StreamSyntax } from '../entropy/stream-syntax'
import { leastStreamLength } from '../file/container'
import { damaged } from '../file/damaged'
import type { Job } from '../job'
import type { Partition } from '../layout/partition'
import type { Progress } from '../options'
import { reconstruct } from './reconstruct'

/** Takes the decoded planes, in the order of the file. */
export interface Canvas {
  put(partition: Partition, plane: number, samples: Float64Array): void
}

/** Decodes every plane of every panel onto a canvas. */
export function readStream(job: Job, stream: Uint8Array, step: number, canvas: Canvas, progress: Progress): void {
  const coder = new RangeDecoder(stream)
  const syntax = new StreamSyntax(coder, job)
  job.panels.forEach((panel, index) => {
    for (let plane = 0; plane < job.planes; plane++) {
      const coded = syntax.code(panel, plane)
      canvas.put(coded.partition, plane, reconstruct(job, coded, plane, step))
    }
    progress((index + 1) / job.panels.length)
  })
  const rest = stream.subarray(coder.position)
  if (rest.length > 0 && (stream.length > leastStreamLength(job.header) || rest.some((byte) => byte !== 0))) {
    throw damaged(`${rest.length} bytes follow the last coefficient`)
  }
}
