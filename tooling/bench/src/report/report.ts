import { cpus, type } from 'node:os'
import type { Figures, Outcome } from '../outcome'
import type { SuiteResult } from '../run-suite'
import type { Choices } from '../suite'

/** A whole run, as `--json` prints it. */
export interface Report {
  readonly machine: string
  readonly quick: boolean
  readonly choices: Choices
  /** Versions by name. */
  readonly peers: Record<string, string>
  readonly missing: readonly { readonly name: string; readonly install: string }[]
  /** A suite that could not run at all has only a `failure`. */
  readonly suites: Record<string, SuiteResult | { readonly failure: string }>
}

/** The hardware and the runtime, in one line. */
export function describeMachine(): string {
  const processors = cpus()
  const model = processors[0]?.model.trim() ?? 'unknown processor'
  return `${model}, ${processors.length} cores, ${type()} ${process.arch}, Node ${process.versions.node}`
}

/** Every target's outcome, with one failed line for each suite that could not run. */
export function outcomesOf(report: Report): Outcome[] {
  return Object.entries(report.suites).flatMap(([name, suite]): readonly Outcome[] =>
    'failure' in suite
      ? [{ figures: { work: `Suite ${name}`, unit: '', better: 'lower' }, bounds: {}, verdict: 'failed' }]
      : suite.outcomes,
  )
}

/** What each suite measured, without its targets. A suite in which anything failed is left out. */
export function figuresOf(report: Report): Record<string, Figures[]> {
  const figures: Record<string, Figures[]> = {}
  for (const [name, suite] of Object.entries(report.suites)) {
    if ('failure' in suite || suite.outcomes.some(({ verdict }) => verdict === 'failed')) continue
    figures[name] = suite.outcomes.map((outcome) => outcome.figures).filter(({ f64, f32 }) => f64 ?? f32)
  }
  return figures
}

/** The sentences without which the figures would mislead. */
export function conditionsOf(report: Pick<Report, 'machine' | 'peers'> & Partial<Report>): string[] {
  const { machine, peers, missing = [], quick, choices = {} } = report
  const versions = Object.entries(peers).map(([name, version]) => `${name} ${version}`)
  return [
    `Measured on ${machine}.`,
    ...(versions.length > 0 ? [`Versions: ${versions.join(', ')}.`] : []),
    ...missing.map(({ name, install }) => `${name} is missing, so no figure counts it. To install it: ${install}.`),
    ...(quick ? ['This was a quick run, with shorter timings and fewer transforms.'] : []),
    ...(Object.keys(choices).length > 0
      ? ['Cases were chosen on the command line, in place of those named here.']
      : []),
  ]
}
