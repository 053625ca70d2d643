import type { Fault, Reply, Request } from './messages'

const PROGRESS_INTERVAL_MS = 80

let lastReport = 0

/** Makes this worker answer each request with what `run` gives or throws. */
export function serve(run: (request: Request) => unknown): void {
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    lastReport = performance.now()
    try {
      reply({ result: await run(data) })
    } catch (error) {
      const { message = error, option } = Object(error) as Partial<Fault>
      reply({ fault: { message: String(message), option } })
    }
  }
}

/** Tells the page how far the work is, unless it has just been told. */
export function reportProgress(progress: number): void {
  if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return
  lastReport = performance.now()
  reply({ progress })
}

function reply(message: Reply): void {
  self.postMessage(message, { transfer: [...new Set(transferablesIn(message))] })
}

/** Results move to the page rather than being copied, so a task must return nothing that the worker still needs. */
function transferablesIn(value: unknown): Transferable[] {
  if (value instanceof ImageBitmap) return [value]
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(transferablesIn) : []
}
