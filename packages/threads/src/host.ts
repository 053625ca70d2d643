// The workers of Node and of the web, behind one interface. Nothing here is touched until a pool is made.

import { workerSource, type Order, type Reply } from './worker'

export interface Listener {
  onReply(reply: Reply): void
  onDeath(cause: unknown): void
}

export interface HostWorker {
  post(order: Order): void
  /** Whether it keeps the process alive. */
  hold(held: boolean): void
  terminate(): unknown
}

export interface Host {
  readonly cores: number
  start(listener: Listener): HostWorker
}

interface NodeWorker {
  on(event: 'message' | 'error' | 'exit', listener: (value: never) => void): void
  postMessage(order: Order): void
  ref(): void
  unref(): void
  terminate(): Promise<number>
}

interface NodeModules {
  'node:os': { availableParallelism(): number }
  'node:worker_threads': { Worker: new (source: string, options: object) => NodeWorker }
}

interface WebWorker {
  onmessage(event: { data: Reply }): void
  onerror(event: { message?: string }): void
  postMessage(order: Order): void
  terminate(): void
}

interface Globals {
  readonly process?: { versions?: { node?: string }; getBuiltinModule?(name: string): unknown }
  readonly navigator?: { hardwareConcurrency?: number }
  readonly crossOriginIsolated?: boolean
  readonly SharedArrayBuffer?: unknown
  readonly WebAssembly?: unknown
  readonly Worker?: new (url: string) => WebWorker
  readonly Blob: new (parts: string[], options: object) => object
  readonly URL: { createObjectURL(blob: object): string; revokeObjectURL(url: string): void }
  setTimeout(callback: () => void): unknown
}

const globals = globalThis as unknown as Globals

/** The name is a variable so that a bundler for the web leaves it alone. */
async function nodeModule<Name extends keyof NodeModules>(name: Name): Promise<NodeModules[Name]> {
  const builtIn = globals.process?.getBuiltinModule?.(name) as NodeModules[Name] | undefined
  return builtIn ?? import(/* @vite-ignore */ /* webpackIgnore: true */ name)
}

async function nodeHost(): Promise<Host> {
  const [os, { Worker }] = await Promise.all([nodeModule('node:os'), nodeModule('node:worker_threads')])
  const source = `import('node:worker_threads').then((threads) => ${workerSource('threads.parentPort')})`
  return {
    cores: os.availableParallelism(),
    start({ onReply, onDeath }) {
      const worker = new Worker(source, { eval: true, execArgv: [] })
      worker.on('message', onReply)
      worker.on('error', onDeath)
      worker.on('exit', (code) => onDeath(`it exited with the code ${code}`))
      return {
        post: (order) => worker.postMessage(order),
        hold: (held) => (held ? worker.ref() : worker.unref()),
        terminate: () => worker.terminate(),
      }
    },
  }
}

function webHost(Worker: NonNullable<Globals['Worker']>): Host {
  const { URL, Blob, navigator } = globals
  return {
    cores: navigator?.hardwareConcurrency ?? 1,
    start({ onReply, onDeath }) {
      const url = URL.createObjectURL(new Blob([workerSource('self')], { type: 'text/javascript' }))
      const worker = new Worker(url)
      worker.onmessage = ({ data }): void => onReply(data)
      worker.onerror = ({ message }): void => onDeath(message ?? 'it was blocked, as by a content security policy')
      return {
        post: (order) => worker.postMessage(order),
        hold() {},
        terminate() {
          worker.terminate()
          URL.revokeObjectURL(url)
        },
      }
    },
  }
}

/** The host, or the reason why it has no threads to give. */
export async function findHost(): Promise<Host | string> {
  const inNode = globals.process?.versions?.node !== undefined
  if (!globals.WebAssembly) return 'this host has no WebAssembly'
  if (!inNode && globals.crossOriginIsolated === false) return 'the page is not cross-origin isolated'
  if (!globals.SharedArrayBuffer) return 'this host has no shared memory'
  if (inNode) return nodeHost().catch((error) => `this host has no workers (${String(error)})`)
  return globals.Worker ? webHost(globals.Worker) : 'this host has no workers'
}

/** Lets the host deliver its events, such as the news that a worker has died. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => globals.setTimeout(resolve))
}
