// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a pattern of modules cannot be imported
/// <reference path="../wasm-files.d.ts" />
import createDecoder from '@jsquash/webp/codec/dec/webp_dec.js'
import wasm from '@jsquash/webp/codec/dec/webp_dec.wasm?inline'
import { embeddedModule, type Instance } from '../embedded-wasm'

interface Decoder {
  decode(file: Uint8Array): { data: Uint8ClampedArray } | null
}

const instantiate = embeddedModule(wasm)

/** The RGBA samples of a still WebP file, or `undefined` if libwebp cannot decode it. */
export async function decodeRgba(file: Uint8Array): Promise<Uint8Array | undefined> {
  // Each file gets a memory of its own, since WebAssembly memory never shrinks.
  const decoder = await new Promise<Decoder>((resolve, reject) => {
    const instantiateWasm = (imports: object, receive: (instance: Instance) => void): object =>
      instantiate(imports).then(receive).catch(reject)
    const create = createDecoder as (settings: object) => Promise<Decoder>
    create({ locateFile: String, instantiateWasm }).then(resolve, reject)
  })
  const data = decoder.decode(file)?.data
  return data && new Uint8Array(data.buffer, data.byteOffset, data.length)
}
