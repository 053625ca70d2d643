import { plan, product, spotCheck, type Complex, type Plan, type Transform } from '@flotkit/core'
import { batches, lappedBatches, type Batch, type Run } from './batches'
import { axesOf, isLapped, type Axis, type BlockTransform } from './block-transform'
import type { Tiling } from './tiling'

/** The real part of a batch, then its imaginary part if the transform is complex. */
export type Parts = readonly Float64Array[]

/** The orthonormal coefficients of consecutive blocks. */
export interface Spectrum extends Run {
  /** Overwritten by the next spectrum. */
  readonly parts: Parts
  /** Transforms any coefficients of this shape back, in place. */
  invert(parts: Parts): void
}

/** Transforms all the blocks of a signal, a batch at a time. */
export function* spectra(transform: BlockTransform, tiling: Tiling): Generator<Spectrum> {
  let transformer: Transformer | undefined
  for (const batch of batchesFor(transform, tiling)) {
    if (transformer?.count !== batch.count) transformer = new Transformer(tiling.block, batch.count)
    yield transformer.forward(transform, batch)
  }
}

export function batchesFor(transform: BlockTransform, tiling: Tiling): Iterable<Batch> {
  return isLapped(transform) ? lappedBatches(transform, tiling) : batches(tiling)
}

/**
 * Applies any number of transforms to batches of one size. A pair runs as one plan down the columns and one along the
 * rows, so n² pairs need only 2n plans, and successive pairs that start alike share their first half.
 */
export class Transformer {
  private readonly plans = new Map<BlockTransform, Plan[]>()
  private readonly plansAlong = [new Map<Transform, Plan>(), new Map<Transform, Plan>()]
  private readonly coefficients: Float64Array[] = []
  private readonly halves: Float64Array[] = []
  private halfway: { readonly plan: Plan; readonly batch: Batch; readonly parts: Parts } | undefined

  constructor(
    private readonly block: readonly number[],
    readonly count: number,
  ) {}

  forward(transform: BlockTransform, batch: Batch): Spectrum {
    const plans = this.plansOf(transform)
    const input = plans.length === 1 ? [batch.samples] : this.firstHalf(plans[0], batch)
    const parts = this.arrays(this.coefficients, plans)
    plans[plans.length - 1].forward(asData(input), asData(parts))
    const invert = (values: Parts): void => plans.forEach((each) => each.inverse(asData(values), asData(values)))
    return { first: batch.first, count: batch.count, padded: batch.padded, parts, invert }
  }

  /** The coefficients of one block of ones. It overwrites the last spectrum. */
  flatSpectrum(transform: BlockTransform): Parts {
    const plans = this.plansOf(transform)
    const parts = this.arrays(this.coefficients, plans)
    parts[0].fill(1)
    parts[1]?.fill(0)
    for (const each of plans) each.forward(asData(parts), asData(parts))
    return parts.map((part) => part.slice(0, product(this.block)))
  }

  private firstHalf(down: Plan, batch: Batch): Parts {
    if (this.halfway?.plan !== down || this.halfway.batch !== batch) {
      const parts = this.arrays(this.halves, [down])
      this.halfway = undefined
      down.forward(batch.samples, asData(parts))
      this.halfway = { plan: down, batch, parts }
    }
    return this.halfway.parts
  }

  /** As many of the stored arrays as these plans' output has parts. */
  private arrays(store: Float64Array[], plans: readonly Plan[]): Parts {
    const parts = plans.some(({ complex }) => complex) ? [0, 1] : [0]
    return parts.map((part) => (store[part] ??= new Float64Array(this.count * product(this.block))))
  }

  private plansOf(transform: BlockTransform): Plan[] {
    let plans = this.plans.get(transform)
    if (!plans) {
      const axes = axesOf(transform, this.block)
      const isAlike = axes.every((axis) => axis.transform === axes[0].transform)
      plans = isAlike ? [this.plan(axes, [...axes.keys()])] : axes.map((_, index) => this.planAlong(axes, index))
      this.plans.set(transform, plans)
    }
    return plans
  }

  private planAlong(axes: readonly Axis[], index: number): Plan {
    const planned = this.plansAlong[index].get(axes[index].transform) ?? this.plan(axes, [index])
    this.plansAlong[index].set(axes[index].transform, planned)
    return planned
  }

  private plan(axes: readonly Axis[], chosen: readonly number[]): Plan {
    const { transform } = axes[chosen[0]]
    const shape = [this.count, ...axes.map(({ length }) => length)]
    const planned = plan(transform, { shape, axes: chosen.map((index) => index + 1), norm: 'ortho' })
    // Every measure here rests on the algorithm's agreeing with the basis.
    for (const index of chosen) spotCheck(transform, axes[index].length)
    return planned
  }
}

/** Writes |X|² for the coefficients from `start` on. */
export function squareInto([re, im]: Parts, start: number, target: Float64Array): void {
  for (let k = 0; k < target.length; k++) target[k] = re[start + k] * re[start + k]
  if (im) for (let k = 0; k < target.length; k++) target[k] += im[start + k] * im[start + k]
}

function asData([re, im]: Parts): Float64Array | Complex {
  return im ? { re, im } : re
}
