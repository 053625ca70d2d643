import { messageOf } from './fresh-process'
import { figureOf, outcomeOf, type Outcome } from './outcome'
import type { Row, Settings, Suite } from './suite'

/** A row as it is finished, with what is needed to print it. */
export interface Progress {
  readonly row: Row
  readonly unit: Suite['unit']
  readonly speeds: readonly { readonly figure: number; readonly against: string }[]
}

/** All that one suite measured. */
export interface SuiteResult {
  readonly unit: Suite['unit']
  readonly rows: readonly Row[]
  readonly outcomes: readonly Outcome[]
}

/** Measures each case. One that throws becomes a failed row, and the rest still run. */
export async function runSuite(
  suite: Suite,
  settings: Settings,
  report: (progress: Progress) => void,
): Promise<SuiteResult> {
  const rows: Row[] = []
  for (const { label, precision, measure } of suite.cases(settings)) {
    let row: Row
    try {
      row = { label, precision, values: await measure() }
    } catch (error) {
      row = { label, precision, values: {}, failure: messageOf(error) }
    }
    rows.push(row)
    const speeds = suite.targets
      .flatMap((target) => (target.against ? [{ figure: figureOf(target, row), against: target.against }] : []))
      .filter(({ figure }) => Number.isFinite(figure))
    report({ row, unit: suite.unit, speeds })
  }
  return { unit: suite.unit, rows, outcomes: suite.targets.map((target) => outcomeOf(target, rows)) }
}
