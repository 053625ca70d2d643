import { Lane } from './lane'
// Inlined, so that a worker can be replaced after the network or the server has gone.
import TaskWorker from './main?worker&inline'
import ReaderWorker from './reader?worker'

const start = (): Worker => new TaskWorker()

/** Work that follows a control never waits behind a long comparison, nor a new file or plugin behind either. */
export const LANES = {
  heavy: new Lane(start),
  light: new Lane(start),
  errands: new Lane(start),
  reader: new Lane(() => new ReaderWorker()),
}

/** Where work runs. */
export type LaneName = keyof typeof LANES
