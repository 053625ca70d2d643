import { plan } from '@flotkit/core'
import { dctType } from '@flotkit/dct'
import { noise } from '@flotkit/test-reference'
import { createPool } from '@flotkit/threads'

/** Asks for two threads, and tells how many came and whether they gave the bits of one. */
export async function useThreads() {
  const shape = [512, 512]
  const x = noise(512 * 512)
  const expected = plan(dctType(2), { shape }).forward(x)
  const pool = await createPool({ threads: 2 })
  const shared = await pool.plan(dctType(2), { shape })
  const result = await shared.forward(x)
  const sameBits = expected.every((value, at) => Object.is(value, result[at]))
  const report = { pool: pool.threads, plan: shared.threads, reason: pool.reason, sameBits }
  await pool.close()
  return report
}
