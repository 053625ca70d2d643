import { damaged } from '../file/damaged'
import type { FileHeader } from '../file/header'
import type { Block } from '../layout/partition'
import { MAX_INDEX } from '../limits'
import { ChoiceSyntax } from './choice-syntax'
import { CoefficientContexts, type CodedPlane } from './coefficient-contexts'
import { codeLevels } from './coefficient-syntax'
import { predictFirst } from './predict-first'
import { quantiserStates, type QuantiserStates } from './quantiser-states'
import type { BitCoder } from './range-coder'

/** Writes or reads one block after another: how it is predicted, its levels, and its transforms. */
export class BlockSyntax {
  readonly choices = new ChoiceSyntax()
  readonly contexts: CoefficientContexts
  readonly states: QuantiserStates
  /** What is added to the block's first level. Only a picture without prediction has any. */
  firstLevel = 0
  private borrows = false

  constructor(
    private readonly coder: BitCoder,
    private readonly header: FileHeader,
  ) {
    this.contexts = new CoefficientContexts(coder)
    this.states = quantiserStates(header.tools.trellis)
  }

  /** `guide` is the plane before, in the same panel. */
  startBlock(block: Block, plane: CodedPlane, guide: CodedPlane | undefined): void {
    const { format, tools } = this.header
    this.choices.startBlock(block, plane.partition, guide?.partition)
    this.contexts.startBlock(block, plane, guide)
    this.firstLevel = format.kind === 'image' && !tools.prediction ? predictFirst(plane, block) : 0
    this.borrows = tools.borrowing && guide !== undefined
  }

  code(block: Block, levels: Int32Array): void {
    const { coder, choices, header } = this
    if (header.tools.prediction) block.mode = choices.codeMode(coder, block.mode)
    if (this.borrows) block.gain = choices.codeGain(coder, block.gain)

    levels[block.origin] -= this.firstLevel
    block.bands = codeLevels(coder, this.contexts, this.states, block, levels)
    levels[block.origin] += this.firstLevel
    if (Math.abs(levels[block.origin]) > MAX_INDEX * this.states.units) throw damaged('a coefficient is too large')
    this.codeTransforms(coder, block, block.bands === 1 && levels[block.origin] === 0)
  }

  /** An empty block has none, and nor has a side of 1. */
  codeTransforms(coder: BitCoder, block: Block, isEmpty: boolean): void {
    const { choices, header } = this
    const { shape, bands } = block
    const across = isEmpty || shape.width === 1 ? 1 : header.across.length
    const down = isEmpty || shape.height === 1 ? 1 : header.down.length
    block.across = choices.codeMember(coder, block.across, across, -1, bands)
    block.down = choices.codeMember(coder, block.down, down, block.across, bands)
  }
}
