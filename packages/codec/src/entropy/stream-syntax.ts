import type { Job } from '../job'
import type { Panel } from '../layout/panels'
import type { Block, QuantisedPlane, SplitRule } from '../layout/partition'
import { BlockSyntax } from './block-syntax'
import type { CodedPlane } from './coefficient-contexts'
import { PartitionSyntax } from './partition-syntax'
import type { BitCoder } from './range-coder'

/** What the encoder has to say about a plane. */
export interface PlaneSource {
  readonly rule: SplitRule
  /** Gives a function that fills in each block just before it is written, when `syntax` knows what things cost. */
  start(plane: QuantisedPlane, syntax: BlockSyntax): (block: Block) => void
}

/** Writes or reads the planes of a file in order, and holds all that is learnt on the way. */
export class StreamSyntax {
  /** The first plane has most of the energy, so its statistics are kept apart from those of the others. */
  private readonly partitions: PartitionSyntax[]
  private readonly blocks: BlockSyntax[]
  private previous: CodedPlane | undefined

  constructor(
    coder: BitCoder,
    private readonly job: Job,
  ) {
    const sets = Array.from({ length: Math.min(2, job.planes) })
    this.partitions = sets.map(() => new PartitionSyntax(coder, job.header.tiling, job.shapes))
    this.blocks = sets.map(() => new BlockSyntax(coder, job.header))
  }

  /** Writes the plane that `source` gives, or without one reads it. The result is good until the next call. */
  code(panel: Panel, plane: number, source?: PlaneSource): QuantisedPlane {
    const set = Math.min(1, plane)
    const guide = plane > 0 ? this.previous : undefined
    const partition = this.partitions[set].code(panel, guide?.partition, source?.rule)
    const cleared = (name: string): Int32Array =>
      this.job.scratch.take(`${name} ${plane % 2}`, Int32Array, partition.size).fill(0)
    const coded = { partition, levels: cleared('levels'), activity: cleared('activity') }
    const syntax = this.blocks[set]
    const fill = source?.start(coded, syntax)
    for (const block of partition.blocks) {
      syntax.startBlock(block, coded, guide)
      fill?.(block)
      syntax.code(block, coded.levels)
    }
    return (this.previous = coded)
  }
}
