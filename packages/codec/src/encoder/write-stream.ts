import type { Canvas } from '../decoder/read-stream'
import { reconstructed, Reconstruction } from '../decoder/reconstruct'
import { RangeEncoder } from '../entropy/range-coder'
import { StreamSyntax } from '../entropy/stream-syntax'
import type { Job } from '../job'
import type { Panel } from '../layout/panels'
import type { Progress } from '../options'
import { BlockChooser } from './choose-block'
import { choosePartition } from './choose-partition'
import { effortFor } from './effort'
import type { Governor } from './governor'
import type { PlaneReader } from './plane-reader'
import { Residuals } from './residual'
import { Seams } from './seams'
import { Survey } from './survey'

/** Codes every plane of every panel with one step. A canvas, if given, gets what the decoder's will. */
export function writeStream(
  job: Job,
  reader: PlaneReader,
  step: number,
  progress: Progress,
  governor: Governor,
  canvas?: Canvas,
): Uint8Array {
  const { tiling } = job.header
  const coder = new RangeEncoder()
  const syntax = new StreamSyntax(coder, job)
  const seams = Array.from({ length: job.planes }, (_, plane) => new Seams(job, reader, plane))

  function writePlane(panel: Panel, plane: number): void {
    const original = reader.read('original', plane, panel.padded)
    const first = job.header.tools.borrowing && plane > 0 ? reconstructed(job, 0, original.length) : undefined
    const effort = effortFor(job, plane)
    const survey = new Survey(job, original, first, panel, step, seams[plane], effort)
    const layout = choosePartition(job, survey, panel, effort)
    let reconstruction!: Reconstruction
    const { partition } = syntax.code(panel, plane, {
      rule: seams[plane].restrict(layout.rule),
      start(empty, blockSyntax) {
        reconstruction = new Reconstruction(job, empty, plane, step)
        seams[plane].lap(empty.partition, original)
        const residuals = new Residuals(original, panel.padded.width, step, reconstruction.predictor)
        const chooser = new BlockChooser(job, empty, blockSyntax, residuals, effort)
        return (block) => {
          if (block.left % tiling.width === 0 && block.top % tiling.height === 0) {
            chooser.quantiser.weighErrors(governor.pass(coder.length))
          }
          const surveyed = layout.modeOf(block)
          chooser.choose(block, [surveyed, survey.directions?.modeOf(block.left, block.top, block.shape) ?? surveyed])
          if (canvas || reconstruction.predictor) reconstruction.add(block)
        }
      },
    })
    canvas?.put(partition, plane, reconstruction.finish())
  }

  job.panels.forEach((panel, index) => {
    for (let plane = 0; plane < job.planes; plane++) {
      writePlane(panel, plane)
      progress((index + (plane + 1) / job.planes) / job.panels.length)
    }
  })
  governor.pass(coder.length)
  return coder.finish()
}
