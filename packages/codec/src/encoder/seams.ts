import { lapEdge } from '@flotkit/core'
import type { Job } from '../job'
import { WHOLE, type Partition, type SplitRule } from '../layout/partition'
import { extentOf } from '../media'
import { lapPanel, overlapOf } from '../transforms/lapping'
import type { PlaneReader } from './plane-reader'

/**
 * Laps one plane, in sound across the seams between panels too. An overlap is as wide as the shorter of its two blocks,
 * but a panel is coded before the next is cut. So the next starts with a block that is no shorter than this one's last.
 */
export class Seams {
  private lastWidth = 0
  private readonly isLapped: boolean

  constructor(
    private readonly job: Job,
    private readonly reader: PlaneReader,
    private readonly plane: number,
  ) {
    this.isLapped = job.header.format.kind === 'sound' && job.across[0].transform.overlap !== undefined
  }

  restrict(rule: SplitRule): SplitRule {
    const { lastWidth } = this
    return (shape, left, top) => (left === 0 && shape.width === lastWidth ? WHOLE : rule(shape, left, top))
  }

  /** For the partition that is coded. */
  lap(partition: Partition, samples: Float64Array): void {
    this.lapAfter(this.lastWidth, partition, samples)
    if (this.isLapped) this.lastWidth = partition.blocks[partition.blocks.length - 1].shape.width
  }

  /** As if the panel before ended with a block of this width. */
  lapAfter(width: number, partition: Partition, samples: Float64Array): void {
    const { panel, blocks } = partition
    lapPanel(this.job, partition, samples)
    if (!this.isLapped) return
    if (panel.left > 0) {
      const seam = this.lapped(panel.left, width)
      samples.set(seam.subarray(seam.length / 2))
    }
    if (panel.left + panel.width < extentOf(this.job.header.format).width) {
      const seam = this.lapped(panel.left + panel.width, blocks[blocks.length - 1].shape.width)
      samples.set(seam.subarray(0, seam.length / 2), panel.width - seam.length / 2)
    }
  }

  private lapped(edge: number, blockWidth: number): Float64Array {
    const width = overlapOf(blockWidth, blockWidth)
    const samples = this.reader.read('seam', this.plane, { left: edge - width / 2, top: 0, width, height: 1 })
    lapEdge(this.job.across[0].transform, samples, width / 2, width)
    return samples
  }
}
