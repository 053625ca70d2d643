import { scheduleAxis, type ScheduledAxis, type Start } from './axis'
import { cutIntoBands, groupAxes } from './bands'
import { newPlanes, type Phase, type Region, type Round, type Schedule } from './loop'
import { sizeAfter, sizeBefore, type PreparedAxis, type Task } from './task'

/**
 * Where a schedule finds its input and leaves its output.
 * - `'whole'`: in planes of its own, of which it may overwrite the input's.
 * - `'streamed'`: likewise, but the output's planes hold only one band of the last round, to be copied out in turn.
 * - `'buffers'`: in planes that each call chooses. The input's are not written.
 * - `'shared'`: as for `'whole'`, but every port of a plane has a shift, which tells it from a thread's own scratch.
 */
export type Ends = 'whole' | 'streamed' | 'buffers' | 'shared'

/** A real recipe takes complex data one part at a time. */
function scheduleParts(axis: PreparedAxis, start: Start): ScheduledAxis {
  if (start.planes.length === axis.recipe.input.length) return scheduleAxis(axis, start)
  const [re, im] = start.planes.map((plane) => scheduleAxis(axis, { ...start, planes: [plane] }))
  return { phases: [...re.phases, ...im.phases], result: [...re.result, ...im.result], fitsInPlace: re.fitsInPlace }
}

/** The axes in turn, on one band. Only the first has to mind what `start` says of its planes. */
function scheduleBand(axes: readonly PreparedAxis[], start: Start): ScheduledAxis {
  const first = scheduleParts(axes[0], start)
  const phases: Phase[] = [...first.phases]
  let planes = first.result
  for (const axis of axes.slice(1)) {
    const next = scheduleParts(axis, { ...start, planes, kept: false, aliased: false })
    phases.push(...next.phases)
    planes = next.result
  }
  return { phases, result: planes, fitsInPlace: first.fitsInPlace }
}

/** Makes planes long enough for every band, the last of which may reach past the array, and gives their strides. */
function holdBands(planes: readonly Region[], bands: number, stride: number): [Region, number][] {
  for (const plane of planes) plane.length = Math.max(plane.length, bands * stride)
  return planes.map((plane) => [plane, stride])
}

/** The task's axes in turn, for a back end with that many lanes. The lanes change no bit of the result. */
export function schedule({ axes, size, parts }: Task<PreparedAxis>, ends: Ends, lanes: number): Schedule {
  const input = newPlanes(parts, size)
  const groups = groupAxes(axes)
  let planes: readonly Region[] = input
  let mayAlias = true

  const rounds = groups.map((group, index): Round => {
    const { axes: inBand, bands } = cutIntoBands(group)
    const fromBuffer = ends === 'buffers' && index === 0
    const streamed = ends === 'streamed' && index === groups.length - 1 && bands > 1
    const { phases, result, fitsInPlace } = scheduleBand(inBand, {
      planes,
      // Writing a streamed band back would only make the cache store what nothing reads.
      kept: fromBuffer || streamed,
      moving: ends === 'buffers' || ends === 'shared' || bands > 1,
      aliased: fromBuffer,
      lanes,
    })
    if (fromBuffer) mayAlias = fitsInPlace
    const bandStrides = new Map([
      ...holdBands(planes, bands, sizeBefore(inBand[0])),
      ...holdBands(streamed ? [] : result, bands, sizeAfter(inBand.at(-1)!)),
    ])
    planes = result
    return { phases, bands, bandStrides }
  })
  return { input, output: planes, rounds, mayAlias }
}
