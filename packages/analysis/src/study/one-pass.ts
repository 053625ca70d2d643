import { BATCH_SAMPLES, type Batch } from '../blocks/batches'
import { isLapped, type BlockTransform } from '../blocks/block-transform'
import { batchesFor, transformerFor, type Transformer } from '../blocks/spectra'
import type { Tiling } from '../blocks/tiling'

/** Measures one transform, a batch at a time. */
export interface Meter<Reading> {
  add(batch: Batch, transformer: Transformer): void
  read(): Reading
}

/** How to measure transforms on a signal. */
export interface Pass<Reading> {
  meter(transform: BlockTransform): Meter<Reading>
  /** Takes the place of the signal's own batches, for the transforms that are not lapped. */
  readonly batches?: () => Iterable<Batch>
  /** Hears of each whole number of transforms' worth of work that is done. */
  onProgress?(transformsDone: number): void
}

/** The reading of each transform, or the reason why it cannot run on this signal. */
export function measureAll<Reading extends object | number>(
  transforms: readonly BlockTransform[],
  tiling: Tiling,
  { meter, batches, onProgress }: Pass<Reading>,
): (Reading | string)[] {
  const readings = new Map<BlockTransform, Reading | string>()
  let reported = 0
  const report = (done: number): void => {
    for (; reported + 1 <= done; reported++) onProgress?.(reported + 1)
  }

  for (const group of groupsOf(transforms, tiling)) {
    const before = readings.size
    const meters = new Map<BlockTransform, Meter<Reading>>()
    /** A RangeError says that the transform does not work on these blocks. Anything else is a fault, and is passed on. */
    const attempt = (transform: BlockTransform, step: () => void): void => {
      try {
        step()
      } catch (error) {
        if (!(error instanceof RangeError)) throw error
        meters.delete(transform)
        readings.set(transform, error.message)
      }
    }
    for (const transform of group) attempt(transform, () => meters.set(transform, meter(transform)))
    let transformer: Transformer | undefined
    const source = batches && !isLapped(group[0]) ? batches() : batchesFor(group[0], tiling)
    for (const batch of meters.size > 0 ? source : []) {
      transformer = transformerFor(batch, tiling, transformer)
      for (const [transform, each] of meters) attempt(transform, () => each.add(batch, transformer!))
      report(before + (group.length * batch.first) / tiling.count)
    }
    for (const [transform, each] of meters) readings.set(transform, each.read())
    report(readings.size)
  }
  return transforms.map((transform) => readings.get(transform)!)
}

/**
 * Transforms in one group share each batch, so it is gathered and predicted once, and is still in the cache. A lapped
 * transform needs batches of its own, and the plans for large blocks would not all fit in memory at once.
 */
function groupsOf(transforms: readonly BlockTransform[], tiling: Tiling): BlockTransform[][] {
  const goesAlone = (transform: BlockTransform): boolean => isLapped(transform) || tiling.size > BATCH_SAMPLES
  const together = transforms.filter((transform) => !goesAlone(transform))
  return [...(together.length > 0 ? [together] : []), ...transforms.filter(goesAlone).map((transform) => [transform])]
}
