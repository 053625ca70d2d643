// Surveys the rectangles of each shape worth trying, from the tile down, and then finds the cheapest way to cut each
// tile from the smallest shapes up.
import type { Job } from '../job'
import type { Panel } from '../layout/panels'
import { HALVE_HEIGHT, HALVE_WIDTH, WHOLE, type Block, type SplitRule } from '../layout/partition'
import type { Shape } from '../layout/shape'
import type { Extent } from '../media'
import { DC } from '../prediction/modes'
import { isWorthTrying, type Effort } from './effort'
import type { Estimates, Survey } from './survey'

/** Two ways to the same four quarters cost the same. Always taking one of them makes the choice cheap to code. */
const TIE = 0.01

/** A rectangle that costs fewer bits than this is not worth cutting. */
const CHEAP = 18

/** Up to this area, nor is one with little detail. A larger one may hold a gentle shape that its halves fit better. */
const PLAIN_AREA = 1024

/** How a plane is to be cut. */
export interface Layout {
  readonly rule: SplitRule
  /** The mode with which a block looked cheapest. */
  modeOf(block: Block): number
}

/** The cheapest cut of every rectangle of one shape, row by row. */
interface Choices extends Estimates {
  readonly across: number
  readonly splits: Uint8Array
  /** Whether its halves are worth a look. */
  readonly isOpen: Uint8Array
}

/** How to cut the tiles of a plane. */
export function choosePartition({ shapes }: Job, survey: Survey, panel: Panel, effort: Effort): Layout {
  if (shapes.flat().length === 1) return { rule: () => WHOLE, modeOf: () => DC }
  const choices: Choices[][] = shapes.map(() => [])
  const all = shapes.flat()
  for (const shape of all) {
    const { depthY: y, depthX: x } = shape
    const across = panel.padded.width / shape.width
    const count = (across * panel.padded.height) / shape.height
    const [modes, splits, isOpen] = [0, 1, 2].map(() => new Uint8Array(count))
    const own = (choices[y][x] = { across, costs: new Float64Array(count).fill(Infinity), modes, splits, isOpen })
    markWanted(own, choices[y - 1]?.[x], choices[y][x - 1], shape, panel)
    if (!isWorthTrying(shape, effort)) continue
    survey.estimate(shape, isOpen, own)
    if (!shape.line) closePlain(own, shape, survey, effort)
  }
  for (const shape of all.reverse()) {
    const { depthY: y, depthX: x } = shape
    chooseSplits(choices[y][x], choices[y + 1]?.[x], choices[y][x + 1], shape, panel)
  }

  const indexOf = (shape: Shape, left: number, top: number): number =>
    (top / shape.height) * choices[shape.depthY][shape.depthX].across + left / shape.width
  return {
    rule: (shape, left, top) => choices[shape.depthY][shape.depthX].splits[indexOf(shape, left, top)],
    modeOf: ({ shape, left, top }) => choices[shape.depthY][shape.depthX].modes[indexOf(shape, left, top)],
  }
}

/** A rectangle is wanted if it starts in the panel, and neither rectangle that it is half of has been closed. */
function markWanted(
  { across, isOpen }: Choices,
  taller: Choices | undefined,
  wider: Choices | undefined,
  shape: Shape,
  panel: Extent,
): void {
  for (let row = 0; row * shape.height < panel.height; row++) {
    for (let column = 0, i = row * across; column * shape.width < panel.width; column++, i++) {
      isOpen[i] = (taller?.isOpen[(row >> 1) * across + column] ?? 1) & (wider?.isOpen[i >> 1] ?? 1)
    }
  }
}

/** Closes the rectangles that are not worth cutting. */
function closePlain({ across, costs, isOpen }: Choices, shape: Shape, survey: Survey, { leastDetail }: Effort): void {
  for (let i = 0; i < costs.length; i++) {
    if (!isOpen[i]) continue
    const left = (i % across) * shape.width
    const top = ((i / across) | 0) * shape.height
    if (costs[i] < CHEAP || (shape.area <= PLAIN_AREA && survey.detail(left, top, shape) < leastDetail)) isOpen[i] = 0
  }
}

/** Replaces each block by its two halves where they are cheaper. */
function chooseSplits(
  own: Choices,
  lower: Choices | undefined,
  narrower: Choices | undefined,
  shape: Shape,
  panel: Extent,
): void {
  const { across, costs, splits } = own
  const tie = shape.depthX <= shape.depthY ? TIE : -TIE
  for (let row = 0, i = 0; i < costs.length; row++) {
    for (let column = 0; column < across; column++, i++) {
      const upper = i + row * across
      const byHeight = lower ? lower.costs[upper] + lower.costs[upper + across] : Infinity
      const byWidth = narrower ? narrower.costs[2 * i] + narrower.costs[2 * i + 1] : Infinity
      if (row * shape.height >= panel.height || column * shape.width >= panel.width) {
        costs[i] = 0
      } else if (Math.min(byHeight, byWidth) < costs[i]) {
        costs[i] = Math.min(byHeight, byWidth)
        splits[i] = byWidth < byHeight + tie ? HALVE_WIDTH : HALVE_HEIGHT
      }
    }
  }
}
