import type { Host, HostWorker } from './host'
import type { Posting, Reply } from './worker'

/** One worker of a pool. */
export class Member {
  /** Why it can do no more work, once that is so. */
  failure: string | undefined
  /** Settles when it has started, or has failed to. */
  readonly started: Promise<void>
  private worker: HostWorker | undefined
  private readonly known = new Set<number>()
  private answer = (): void => {}

  constructor(host: Host) {
    this.started = this.reply()
    const onReply = ({ failure }: Reply): void => this.hear(failure)
    try {
      this.worker = host.start({ onReply, onDeath: (cause) => this.hear(String(cause)) })
    } catch (error) {
      this.hear(String(error))
    }
  }

  /** Has it work on a program until nothing is left to take. It never rejects: look at `failure`. */
  async run(id: number, posting: Posting): Promise<void> {
    const reply = this.reply()
    try {
      this.worker!.hold(true)
      this.worker!.post({ kind: 'run', id, posting: this.known.has(id) ? undefined : posting })
      this.known.add(id)
    } catch (error) {
      this.hear(String(error))
    }
    await reply
  }

  forget(id: number): void {
    if (this.known.delete(id)) this.worker?.post({ kind: 'forget', id })
  }

  async stop(): Promise<void> {
    const { worker } = this
    this.worker = undefined
    worker?.hold(true)
    await worker?.terminate()
  }

  private reply(): Promise<void> {
    return new Promise((resolve) => (this.answer = resolve))
  }

  private hear(failure: string | undefined): void {
    this.failure ??= failure
    this.worker?.hold(false)
    this.answer()
  }
}
