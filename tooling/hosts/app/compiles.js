/** Runs an action, and gives the number of WebAssembly modules that it compiled. The action may ask for that so far. */
export function countCompiles(action) {
  const host = globalThis.WebAssembly ?? {}
  const { Module } = host
  let count = 0
  host.Module = function (bytes) {
    const module = new Module(bytes)
    count++
    return module
  }
  try {
    action(() => count)
  } finally {
    host.Module = Module
  }
  return count
}
