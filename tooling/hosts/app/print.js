import { conform } from './conformance.js'

// JavaScriptCore's shell has no console.
const print = globalThis.console?.log ?? globalThis.print
print(JSON.stringify(conform()))
