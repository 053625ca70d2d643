import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** The file that the generator writes. */
export const GENERATED = fileURLToPath(new URL('../../packages/engine/src/js/kernels.generated.ts', import.meta.url))

/** Imports `src/index.ts`, with the packages' own source. It looks inside the engine, which a build would hide. */
export async function loadGenerator() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('src/index.ts', import.meta.url))],
    tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    write: false,
  })
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`)
}
