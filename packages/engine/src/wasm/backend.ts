import {
  Refusal,
  type BackendImplementation,
  type Machine,
  type PlacedLoop,
  type Routine,
  type SharedMachine,
} from '../backend'
import { recordBytes, writeRecord } from './arguments'
import { compile, createMemory, growTo, importsOf, instantiate, type Imports, type Kernel } from './host'
import { weightLayout } from './shape'
import { compileDriver, KernelTable } from './shared-kernels'
import { runsUntilHot, specialise, writeSpecialised } from './specialise'

/** A refusal is kept, so that a content security policy is not violated, and reported, once for every plan. */
let driverModule: object | Refusal | undefined

function compiledDriver(): object {
  try {
    driverModule ??= compileDriver()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    driverModule = error
  }
  if (driverModule instanceof Refusal) throw driverModule
  return driverModule
}

/** Runs the loops on shared kernels until they are hot, and then on code of their own. */
function warmingRoutine(loops: readonly PlacedLoop[], numberBytes: number, imports: Imports, drive: Kernel): Routine {
  const record = loops[0].record | 0
  let runsLeft = runsUntilHot(loops)
  const routine: Required<Routine> = {
    run(sourceShift, targetShift) {
      drive(sourceShift, targetShift, record)
      if (runsLeft > 0 && --runsLeft === 0) routine.finish()
    },
    finish() {
      runsLeft = 0
      routine.run = specialise(loops, numberBytes, imports) ?? routine.run
    },
  }
  return routine
}

function machineOn(driver: object, imports: Imports, shared: boolean): Machine {
  const drive = instantiate(driver, imports)[0]
  const kernels = new KernelTable(imports, shared)

  return {
    get memory() {
      return imports.memory.buffer
    },
    get full() {
      return kernels.full
    },
    reset(size) {
      if (kernels.full) kernels.clear()
      growTo(imports, size)
    },
    link(phases, numberBytes) {
      const everyLoop = phases.flat().map(({ loop }) => loop)
      const slots = kernels.slotsOf(everyLoop, numberBytes).reverse()
      return phases.map((loops) => {
        loops.forEach((placed, i) => {
          writeRecord(this.memory, placed, numberBytes, { kernel: slots.pop()!, next: loops[i + 1]?.record ?? 0 })
        })
        return warmingRoutine(loops, numberBytes, imports, drive)
      })
    },
  }
}

function createSharedMachine(bytes: number): SharedMachine {
  const driver = compileDriver(true)
  const memory = createMemory(bytes, true)
  return {
    ...machineOn(driver, importsOf(memory), true),
    postable: memory,
    compile(phases, numberBytes) {
      const functions = phases.map((loops) => writeSpecialised(loops, numberBytes, true))
      return compile(functions, true)
    },
  }
}

export const webAssembly: BackendImplementation = {
  numberBytes: (precision) => (precision === 'f32' ? 4 : 8),
  lendsMemory: true,
  lanes: (precision) => (precision === 'f32' ? 4 : 2),
  weightLayout,
  recordBytes,
  createMachine: (bytes) => machineOn(compiledDriver(), importsOf(createMemory(bytes)), false),
  createSharedMachine,
}
