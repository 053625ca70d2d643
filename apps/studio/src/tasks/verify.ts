import { deviation } from '@flotkit/analysis'
import { createRegistry, verifyTransform, type Transform, type Verification } from '@flotkit/core'
import { BUILT_IN } from '../plugins'
import { importPlugin } from './import-plugin'

/** What `verifyTransform` found for one transform. */
export interface Verdict extends Verification {
  readonly id: string
  readonly title: string
  /** How far it is from orthogonal at the last length checked, if it says that it is not. */
  readonly deviation?: number
}

/** Loads a user's module and verifies its transforms. Throws if one has the id of a built-in transform. */
export async function verify({ code }: { code: string }): Promise<Verdict[]> {
  const transforms = await importPlugin(code)
  createRegistry(BUILT_IN).register(transforms)
  return transforms.map(verdictOn)
}

function verdictOn(transform: Transform): Verdict {
  const verification = verifyTransform(transform)
  const { id, title, orthogonal } = transform
  const isSkew = verification.ok && orthogonal === false
  return {
    id,
    title,
    ...verification,
    ...(isSkew && { deviation: deviation(transform, verification.lengths.at(-1)!) }),
  }
}
