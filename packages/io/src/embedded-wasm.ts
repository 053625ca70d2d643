import { refusal } from './errors'

/** A module that runs, with a memory of its own. */
export interface Instance {
  exports: unknown
}

// Declared here, since the programs that use this package have different hosts' types.
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>
  instantiate(module: object, imports: object): Promise<Instance>
}

/** Whether the host has WebAssembly. */
export function hasWebAssembly(): boolean {
  return typeof WebAssembly !== 'undefined'
}

/** Refuses a format whose decoder the host cannot run. */
export function requireWebAssembly(format: string): void {
  if (!hasWebAssembly())
    throw refusal('ERR_UNSUPPORTED', `Reading ${format} needs WebAssembly, and this host has none.`)
}

/** Gives a function that makes instances of a module, which the build has embedded as a data URL. It compiles once. */
export function embeddedModule(dataUrl: string): (imports: object) => Promise<Instance> {
  let compiled: Promise<object> | undefined
  return async (imports) => WebAssembly.instantiate(await (compiled ??= WebAssembly.compile(bytesIn(dataUrl))), imports)
}

function bytesIn(dataUrl: string): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1))
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at)
  return bytes
}
