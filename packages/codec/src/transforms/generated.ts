// A file names a DCT or DST by its two ends, from which the decoder generates it. The MDCT is the DST-4 with a sine
// window over the edges between blocks. So only other transforms need a registry.
import { defineTransform, type End, type Transform } from '@flotkit/core'
import { boundaryTransform } from '@flotkit/extension'

const ENDS: readonly End[] = ['WS', 'HS', 'HA', 'WA']

function codeOfEnds(left: End, right: End): number {
  return ENDS.length * ENDS.indexOf(left) + ENDS.indexOf(right)
}

/** The codes of some transforms in a file. Those below the MDCT's are pairs of ends. */
export const DCT_2 = /* @__PURE__ */ codeOfEnds('HS', 'HS')
export const DST_7 = /* @__PURE__ */ codeOfEnds('WA', 'HS')
export const DCT_8 = /* @__PURE__ */ codeOfEnds('HS', 'WA')
export const MDCT = 16

/** Each is made once, so that one job's plans can serve the next. */
const made: Transform[] = []

/** The transform that a code stands for. */
export function generated(code: number): Transform {
  return (made[code] ??=
    code === MDCT ? mdct() : boundaryTransform({ left: ENDS[code >> 2], right: ENDS[code % ENDS.length] }))
}

/** The code of the generated transform that has the same id, if one does. Its basis may still be another. */
export function namesakeOf({ id }: Transform): number | undefined {
  for (let code = 0; code <= MDCT; code++) if (generated(code).id === id) return code
  return undefined
}

function mdct(): Transform {
  const window = (width: number): Float64Array =>
    Float64Array.from({ length: width }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * width)))
  return defineTransform({ ...generated(codeOfEnds('HA', 'HS')), id: 'mdct', title: 'MDCT', overlap: { window } })
}
