import { lapEdge, unlapEdge, type Transform } from '@flotkit/core'
import type { Job } from '../job'
import type { Partition } from '../layout/partition'

/** `lapEdge` or `unlapEdge`. */
type Rotate = typeof lapEdge

/** How many samples are rotated around the edge between two blocks of these lengths. */
export function overlapOf(before: number, after: number): number {
  return Math.min(before, after) & ~1
}

/** Rotates the samples around the edges within a padded panel, along each axis whose transform is lapped. */
export function lapPanel(job: Job, partition: Partition, samples: Float64Array): void {
  rotatePanel(job, partition, samples, lapEdge)
}

/** Undoes `lapPanel`. A lapped picture has blocks of one size, so the order of the axes does not matter. */
export function unlapPanel(job: Job, partition: Partition, samples: Float64Array): void {
  rotatePanel(job, partition, samples, unlapEdge)
}

function rotatePanel(job: Job, { blocks, panel }: Partition, samples: Float64Array, rotate: Rotate): void {
  const { width, height } = panel.padded
  const [down, across] = [job.down[0].transform, job.across[0].transform]
  if (across.overlap) {
    const sides = blocks.filter(({ top }) => top === 0).map(({ shape }) => shape.width)
    for (let y = 0; y < height; y++) rotateLine(across, samples.subarray(y * width, (y + 1) * width), sides, rotate)
  }
  if (down.overlap && height > 1) {
    const sides = blocks.filter(({ left }) => left === 0).map(({ shape }) => shape.height)
    const column = new Float64Array(height)
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) column[y] = samples[y * width + x]
      rotateLine(down, column, sides, rotate)
      for (let y = 0; y < height; y++) samples[y * width + x] = column[y]
    }
  }
}

function rotateLine(transform: Transform, line: Float64Array, sides: number[], rotate: Rotate): void {
  for (let i = 1, edge = sides[0]; i < sides.length; edge += sides[i++]) {
    rotate(transform, line, edge, overlapOf(sides[i - 1], sides[i]))
  }
}
