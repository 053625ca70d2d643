import { packageBuild } from '@flotkit/tsup-config'

// A program, not a library: nothing imports it, so it needs neither CommonJS nor types.
export default packageBuild({
  // Each lands directly in dist/, where the others find it beside themselves.
  entry: {
    main: 'src/main.ts',
    'resolve-hook': 'src/resolve-hook.ts',
    worker: 'src/collection/worker.ts',
  },
  format: ['esm'],
  platform: 'node',
  dts: false,
})
