import { existsSync } from 'node:fs'
import Module, { createRequire, type ResolveFnOutput, type ResolveHookContext } from 'node:module'
import { pathToFileURL } from 'node:url'
import { isLent } from './resolve-hook'

type Resolve = (specifier: string, context: ResolveHookContext) => ResolveFnOutput

/** What Node's types for version 20 leave out. */
interface Loader {
  registerHooks?(hooks: { resolve: typeof resolveOrLend }): void
  _resolveFilename(request: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string
}

const loader = Module as unknown as Loader
const requireHere = createRequire(import.meta.url)
let lending = false

/** Lets the plugins of this thread import or require this installation's packages, if they have none of their own. */
export async function lendPackages(): Promise<void> {
  if (lending) return
  lending = true
  if (loader.registerHooks) loader.registerHooks({ resolve: resolveOrLend })
  else lendOnOlderNode()
}

function resolveOrLend(specifier: string, context: ResolveHookContext, next: Resolve): ResolveFnOutput {
  const { parentURL, conditions } = context
  try {
    return next(specifier, context)
  } catch (error) {
    if (!isLent(specifier) || parentURL === import.meta.url) throw error
    if ([...conditions].includes('import')) return next(specifier, { ...context, parentURL: import.meta.url })
    // `require` takes no notice of another parent.
    return { url: pathToFileURL(requireHere.resolve(specifier)).href, shortCircuit: true }
  }
}

/** Before 22.15, Node has a public hook for `import` alone. Nothing public reaches every `require`. */
function lendOnOlderNode(): void {
  const hook = new URL('resolve-hook.js', import.meta.url)
  // Run from its source, the command has no built hook.
  if (!existsSync(hook)) return
  Module.register(hook)

  const resolveFilename = loader._resolveFilename.bind(loader)
  loader._resolveFilename = (request, parent, ...rest) => {
    try {
      return resolveFilename(request, parent, ...rest)
    } catch (error) {
      if (!isLent(request) || pathToFileURL(parent?.filename ?? '').href === import.meta.url) throw error
      return requireHere.resolve(request)
    }
  }
}
