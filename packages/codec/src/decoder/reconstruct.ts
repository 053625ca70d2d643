import { quantiserStates } from '../entropy/quantiser-states'
import type { Job } from '../job'
import { copyRows } from '../layout/copy-rows'
import type { Block, QuantisedPlane } from '../layout/partition'
import { BlockPredictor } from '../prediction/block-predictor'
import { unlapPanel } from '../transforms/lapping'

/** Turns the blocks of a plane into samples, in their order. The encoder keeps one too, to predict as the decoder will. */
export class Reconstruction {
  /** The padded panel. The first plane's is good until the next panel, and any other's until the next plane. */
  readonly samples: Float64Array
  readonly predictor: BlockPredictor | undefined
  /** What a level is a multiple of, and what a level of 1 stands for. */
  private readonly unit: number
  private readonly least: number
  private readonly values: Float64Array
  private readonly halfway: Float64Array

  constructor(
    private readonly job: Job,
    private readonly coded: QuantisedPlane,
    plane: number,
    step: number,
  ) {
    const { tiling, tools } = job.header
    const { width, height } = coded.partition.panel.padded
    const samplesOf = (p: number): Float64Array => reconstructed(job, p, width * height)
    this.samples = samplesOf(plane)
    const first = tools.borrowing && plane > 0 ? samplesOf(0) : undefined
    this.predictor = tools.prediction ? new BlockPredictor(tiling, width, this.samples, first) : undefined
    const { units, least } = quantiserStates(tools.trellis)
    this.unit = step / units
    this.least = least * this.unit
    this.values = job.scratch.take('block', Float64Array, tiling.width * tiling.height)
    this.halfway = job.scratch.take('half-way block', Float64Array, this.values.length)
  }

  add(block: Block): void {
    const { predictor, values, samples } = this
    const { partition } = this.coded
    const { shape, left, top } = block
    const stride = partition.panel.padded.width
    const isEmpty = !this.invert(block)
    if (predictor) {
      const { prediction } = predictor
      predictor.moveTo(partition.placeOf(block))
      predictor.predict(block.mode, block.gain)
      if (!isEmpty) for (let i = 0; i < shape.area; i++) prediction[i] += values[i]
    } else if (isEmpty) {
      values.fill(0, 0, shape.area)
    }
    copyRows(shape, predictor?.prediction ?? values, 0, shape.width, samples, top * stride + left, stride)
  }

  finish(): Float64Array {
    unlapPanel(this.job, this.coded.partition, this.samples)
    return this.samples
  }

  /** Puts the inverse transform of a block in `values`, or gives false if all of its levels are zero. */
  private invert({ shape, origin, bands, down, across }: Block): boolean {
    const { values, halfway, unit, least } = this
    const { levels } = this.coded
    const { rows, columns, cells } = shape
    const end = shape.bandStarts[bands]
    // Only the corner that has levels is transformed.
    let height = 0
    let width = 0
    for (let i = 0; i < end; i++) {
      const present = 0 - +(levels[origin + cells[i]] !== 0)
      height = Math.max(height, (rows[i] + 1) & present)
      width = Math.max(width, (columns[i] + 1) & present)
    }
    if (height === 0) return false
    for (let y = 0, to = 0; y < height; y++) {
      for (let x = 0, from = origin + y * shape.stride; x < width; x++) {
        const level = levels[from++]
        values[to++] = level * (Math.abs(level) === 1 ? least : unit)
      }
    }
    this.job.across[across].lines(shape.width).inverse(values, halfway, height, width)
    if (shape.height > 1) this.job.down[down].lines(shape.height).inverse(halfway, values, shape.width, height)
    else values.set(halfway.subarray(0, shape.area))
    return true
  }
}

/** Where a plane of the present panel is reconstructed. */
export function reconstructed(job: Job, plane: number, length: number): Float64Array {
  return job.scratch.take(plane === 0 ? 'first plane' : 'later plane', Float64Array, length)
}

/** The samples of a plane over its padded panel. */
export function reconstruct(job: Job, coded: QuantisedPlane, plane: number, step: number): Float64Array {
  const reconstruction = new Reconstruction(job, coded, plane, step)
  for (const block of coded.partition.blocks) reconstruction.add(block)
  return reconstruction.finish()
}
