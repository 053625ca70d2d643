import type { Outcome, Reply, Request } from './messages'

/** Work for a lane. */
export interface Order extends Omit<Request, 'content'> {
  readonly source?: { readonly id: string; readonly content: Request['content'] }
  onProgress?(fraction: number): void
  onEnd(outcome: Outcome): void
}

/** Withdrawn work may finish if it does so within this time, which is about what a new worker costs. */
export const GRACE_MS = 400

/**
 * One worker and its queue. A busy worker cannot hear that its work is stale, and shared memory needs headers that a
 * static host does not send, so stale work is stopped by replacing the worker.
 */
export class Lane {
  private worker?: Worker
  private heldSource?: string
  private running?: Order
  private waiting: Order[] = []
  private deadline?: ReturnType<typeof setTimeout>

  constructor(private readonly startWorker: () => Worker) {}

  /** Queues the order, and gives a function that withdraws it. */
  submit(order: Order): () => void {
    this.waiting.push(order)
    this.advance()
    return () => this.withdraw(order)
  }

  private withdraw(order: Order): void {
    this.waiting = this.waiting.filter((other) => other !== order)
    if (order !== this.running) return
    this.deadline ??= setTimeout(() => {
      this.dismissWorker()
      this.finish()
    }, GRACE_MS)
  }

  private advance(): void {
    if (this.running || this.waiting.length === 0) return
    const { task, input, plugins, source } = (this.running = this.waiting.shift()!)
    this.worker ??= this.hireWorker()
    const content = source?.id === this.heldSource ? undefined : source?.content
    this.heldSource = source?.id ?? this.heldSource
    try {
      this.worker.postMessage({ task, input, plugins, content } satisfies Request)
    } catch (error) {
      this.fail(String(error))
    }
  }

  private hireWorker(): Worker {
    const worker = this.startWorker()
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      'progress' in data ? this.running?.onProgress?.(data.progress) : this.finish(data)
    worker.onerror = (event) => this.fail(event.message || 'The worker could not run.')
    return worker
  }

  private dismissWorker(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null
    this.worker?.terminate()
    this.worker = this.heldSource = undefined
  }

  private fail(message: string): void {
    this.dismissWorker()
    this.finish({ fault: { message } })
  }

  private finish(outcome?: Outcome): void {
    const order = this.running
    clearTimeout(this.deadline)
    this.running = this.deadline = undefined
    if (outcome) order?.onEnd(outcome)
    this.advance()
  }
}
