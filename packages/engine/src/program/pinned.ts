// Programs for a caller with a deadline. They have an arena of their own, which nothing empties.

import type { BackendImplementation } from '../backend'
import { IMPLEMENTATIONS, onFastest } from '../backends'
import { oneBox } from '../schedule/boxes'
import type { Task } from '../schedule/task'
import { Arena, bytesFor } from './arena'
import { layOut, type Layout } from './layout'
import { load, type Loaded } from './load'
import { divide, Program, type ProgramOptions } from './program'

/** Loads the layouts into one new memory, which never grows. */
export function loadTogether(layouts: readonly Layout[], backend: BackendImplementation): Loaded[] {
  const arena = new Arena(backend.createMachine(bytesFor(layouts)))
  return layouts.map((layout) => load(layout, arena))
}

/** Compiles all that a loaded schedule ever will. */
export function finish({ rounds }: Loaded): void {
  for (const { routine } of rounds.flatMap(({ phases }) => phases)) routine.finish?.()
}

/** @internal A program for each task, all on one back end. No run of theirs loads, compiles or allocates. */
export function createPinnedPrograms(
  tasks: readonly Task[],
  { precision, backend: wanted }: ProgramOptions,
): Program[] {
  // Boxes would need windows onto the caller's arrays, and those have to be allocated.
  const divisions = tasks.map((task) => divide(task, oneBox))
  return onFastest(wanted, (backend) => {
    const layouts = divisions.map(({ schedule }) => layOut(schedule, IMPLEMENTATIONS[backend], precision))
    return loadTogether(layouts, IMPLEMENTATIONS[backend]).map((loaded, i) => {
      finish(loaded)
      return new Program(divisions[i], () => ({ backend, loaded }))
    })
  })
}
