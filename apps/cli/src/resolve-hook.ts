import type { ResolveHook } from 'node:module'

/** Whether a specifier names a package that the command lends to plugins. */
export function isLent(specifier: string): boolean {
  return specifier === 'flotkit' || specifier.startsWith('@flotkit/')
}

/** For `module.register`, which loads this file in a thread of its own: what is not found is sought from here. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context)
  } catch (error) {
    if (!isLent(specifier)) throw error
    return next(specifier, { ...context, parentURL: import.meta.url })
  }
}
