// The opcodes in use, under their names in the WebAssembly specification. Of the extensions, only plain 128-bit SIMD
// is among them, since one unknown opcode makes a browser reject the whole module.

export const LOOP = 0x03
export const END = 0x0b
export const BR_IF = 0x0d
export const CALL_INDIRECT = 0x11
export const SELECT = 0x1b
export const LOCAL_GET = 0x20
export const LOCAL_SET = 0x21
export const I32_LOAD = 0x28
export const F32_STORE = 0x38
export const F64_STORE = 0x39
export const I32_CONST = 0x41
export const I32_LT_U = 0x49
export const I32_ADD = 0x6a
export const I32_SUB = 0x6b
export const I32_MUL = 0x6c
export const I32_SHR_U = 0x76

/** Each of the opcodes below follows this byte, as an unsigned integer. */
export const VECTOR_PREFIX = 0xfd

export const V128_LOAD = 0
export const V128_LOAD32_SPLAT = 9
export const V128_LOAD64_SPLAT = 10
export const V128_STORE = 11
export const I8X16_SHUFFLE = 13
export const F32X4_EXTRACT_LANE = 31
export const F64X2_EXTRACT_LANE = 33
export const V128_LOAD32_LANE = 86
export const V128_LOAD64_LANE = 87
export const V128_STORE32_LANE = 90
export const V128_STORE64_LANE = 91
export const F32X4_NEG = 225
export const F32X4_ADD = 228
export const F32X4_SUB = 229
export const F32X4_MUL = 230
export const F64X2_NEG = 237
export const F64X2_ADD = 240
export const F64X2_SUB = 241
export const F64X2_MUL = 242
