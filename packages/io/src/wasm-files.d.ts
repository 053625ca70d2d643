/** A WebAssembly file as a data URL. The build embeds it, so that no bundler has an asset to find. */
declare module '*.wasm?inline' {
  const dataUrl: string
  export default dataUrl
}
