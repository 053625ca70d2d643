import { packageBuild } from '@flotkit/tsup-config'

// Three decoders are built into chunks of their own, and NOTICES.md credits them. libjpeg-turbo and libwebp are
// embedded so that no host has a file to find. geotiff's build for Node cannot be imported in a worker thread.
// fflate is built in too: its build for browsers needs no host API, but Node before 20.19 takes that file for CommonJS.
export default packageBuild({
  platform: 'browser',
  loader: { '.wasm': 'dataurl' },
  // libwebp's wrapper names its file beside its own address, and a bundler that saw that would look for the file.
  define: { 'import.meta.url': '""' },
  esbuildOptions(options) {
    options.logOverride = { 'assign-to-define': 'silent', 'empty-import-meta': 'silent' }
  },
})
