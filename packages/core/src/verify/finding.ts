/** What `verifyTransform` checks, in the order it does. */
export type Check =
  | 'lengths'
  | 'basis'
  | 'orthogonality'
  | 'invertibility'
  | 'frequency-order'
  | 'overlap'
  | 'plan'
  | 'fast-route'
  | 'inverse'
  | 'linearity'
  | 'parseval'

/** The worst that one check saw at one length. */
export interface Finding {
  /** A relative error; Infinity if there was nothing to measure. */
  readonly error: number
  /** Ends the sentence "… fails at length N: …". */
  readonly detail: string
}

/** A NaN counts as worst, where a comparison would pass over it. */
export function worst(findings: readonly Finding[]): Finding {
  return findings.reduce((most, next) => (Number.isNaN(most.error) || next.error <= most.error ? most : next))
}

export function amount(error: number): string {
  return Number.isFinite(error) ? error.toExponential(1) : `${error}`
}
