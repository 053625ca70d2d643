import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as today from '@flotkit/codec'
import { dctType } from '@flotkit/dct'
import type { PictureCodec } from './programs'

/** A build of the codec, and how it is called. */
export interface Build {
  readonly name: string
  readonly codec: Pick<typeof today, 'encodeImage' | 'encodeSound' | 'decode'>
  /** Loosely typed, since it may hold the internal option that switches tools off. */
  readonly options: object
}

export const REGISTRY = new Map([['dct-2', dctType(2)]])

/** Today's build, with the defaults unless told otherwise. */
export function ours(name = 'flotkit', options: object = {}): Build {
  return { name, codec: today, options }
}

/** Version 1 from a built checkout of an earlier release, or else today's build with only the tools of version 1. */
export function baseline(checkout: string | undefined): Build {
  const transform = dctType(2)
  if (!checkout) return ours('No tools', { transform, predict: false, without: ['trellis', 'smoothing'] })
  const require = createRequire(join(checkout, 'packages', 'codec', 'package.json'))
  return { name: 'Version 1', codec: require('@flotkit/codec'), options: { transform } }
}

export function asPictureCodec({ name, codec, options }: Build): PictureCodec {
  return {
    name,
    needs: [],
    coarsest: 1,
    finest: 100,
    code(image, quality) {
      const { data } = codec.encodeImage(image, { ...options, quality })
      return { bytes: data.length, samples: codec.decode(data, REGISTRY).samples }
    },
  }
}
