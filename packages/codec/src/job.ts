import type { Backend, Transform } from '@flotkit/core'
import type { FileHeader } from './file/header'
import { countPlanes } from './file/tools'
import { listPanels, type Panel } from './layout/panels'
import { listShapes, type Shape } from './layout/shape'
import { Scratch } from './scratch'
import { Basis } from './transforms/basis'
import { DCT_2, generated } from './transforms/generated'
import { mapSets, type Sets } from './transforms/sets'

/** A larger job is not kept. Its work dwarfs the cost of setting it up. */
const MAX_SPARE_BYTES = 48 * 2 ** 20

/** What every stage needs while one file is written or read. */
export interface Job extends Sets<Basis> {
  readonly header: FileHeader
  readonly planes: number
  readonly panels: readonly Panel[]
  readonly shapes: Shape[][]
  /** What the deblocking filter looks through. */
  readonly filter: Basis
  readonly scratch: Scratch
}

/** The last finished job, whose tables, plans and arrays serve the next. */
let spare: Job | undefined

/** Lays out the work that a header describes. It takes the spare away, so a callback or a plugin may use the codec. */
export function createJob(header: FileHeader, transforms: Sets<Transform>, backend: Backend | undefined): Job {
  const last = spare
  spare = undefined
  const known = last ? [...last.down, ...last.across, last.filter] : []
  const basisOf = (transform: Transform): Basis => {
    const found = known.find((basis) => basis.transform === transform && basis.backend === backend)
    return found ?? known[known.push(new Basis(transform, backend)) - 1]
  }
  return {
    ...mapSets(transforms, basisOf),
    header,
    planes: countPlanes(header.format, header.tools),
    panels: listPanels(header.format, header.tiling),
    shapes: last && tilingKey(last.header) === tilingKey(header) ? last.shapes : listShapes(header.tiling),
    filter: basisOf(header.version === 1 ? transforms.across[0] : generated(DCT_2)),
    scratch: last?.scratch ?? new Scratch(),
  }
}

/** Says that a job is finished. */
export function releaseJob(job: Job): void {
  if (job.scratch.bytes <= MAX_SPARE_BYTES) spare = job
}

function tilingKey({ tiling }: FileHeader): string {
  return [tiling.height, tiling.width, tiling.depthY, tiling.depthX].join()
}
