/** Gives a function that reads a number at a byte offset. `type` is NumPy's letter and size, such as `'i2'`. */
export function elementReader(type: string, view: DataView, little: boolean): (offset: number) => number {
  const readers: Record<string, (at: number) => number> = {
    b1: (at) => (view.getUint8(at) ? 1 : 0),
    i1: (at) => view.getInt8(at),
    u1: (at) => view.getUint8(at),
    i2: (at) => view.getInt16(at, little),
    u2: (at) => view.getUint16(at, little),
    i4: (at) => view.getInt32(at, little),
    u4: (at) => view.getUint32(at, little),
    i8: (at) => Number(view.getBigInt64(at, little)),
    u8: (at) => Number(view.getBigUint64(at, little)),
    f2: (at) => halfFloat(view.getUint16(at, little)),
    f4: (at) => view.getFloat32(at, little),
    f8: (at) => view.getFloat64(at, little),
  }
  return readers[type]
}

/** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
function halfFloat(bits: number): number {
  const sign = bits >> 15 ? -1 : 1
  const exponent = (bits >> 10) & 31
  const fraction = bits & 1023
  if (exponent === 31) return fraction ? NaN : sign * Infinity
  const steps = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1))
  return (sign * steps) / 16777216
}
