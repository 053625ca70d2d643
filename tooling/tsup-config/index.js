/** The build every package shares: ESM, CommonJS and types from `src/index.ts`. */
export function packageBuild(overrides = {}) {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    // `build:code` skips the declarations, which take most of a build's time, and must leave them in place.
    clean: ['!*.d.{ts,cts}'],
    // Without the workspace's source paths, declarations import their siblings instead of inlining them.
    dts: { compilerOptions: { paths: {} } },
    ...overrides,
  }
}
