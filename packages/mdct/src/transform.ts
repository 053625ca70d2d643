import { defineTransform, type Plugin, type RealTransform } from '@flotkit/core'
import { boundaryTransform } from '@flotkit/extension'
import { sineRise } from './windows'

/** The DST-4 of each block, after the rotations across its edges, is an MDCT frame up to signs. */
function lappedDst4(): RealTransform & { readonly id: 'mdct' } {
  return defineTransform({
    ...boundaryTransform({ left: 'HA', right: 'HS' }),
    id: 'mdct',
    title: 'MDCT',
    lengths: { description: 'even', includes: (length) => length % 2 === 0 },
    overlap: { window: sineRise },
  })
}

/**
 * The MDCT with the sine window, as an orthogonal transform of n samples to n, for studies, plans and the codec. Each
 * block is one hop. The two outer edges are not lapped, so it needs no extra frame.
 *
 * @example
 * compare([mdctTransform, dctType(2)], [speech], { block: 256 })
 */
export const mdctTransform: RealTransform & { readonly id: 'mdct' } = /* @__PURE__ */ lappedDst4()

/** `mdctTransform`, for a registry. */
export const mdctPlugin: Plugin<typeof mdctTransform> = { name: 'mdct', transforms: [mdctTransform] }
