import { availableParallelism } from 'node:os'
import type { Request } from './command-line'
import { inFreshProcess, messageOf } from './fresh-process'
import { REPOSITORY } from './paths'
import { findPeers } from './peers/installed'
import { FULL, QUICK } from './race'
import { checkDocs, writeDocs } from './report/docs'
import { formatValue } from './report/numbers'
import { describeMachine, outcomesOf, type Report } from './report/report'
import { formatRow, formatSummary } from './report/text'
import type { Progress, SuiteResult } from './run-suite'
import type { Settings } from './suite'
import { SUITES, UNTIMED } from './suites'

type Measured = Report['suites'][string]

async function measureSuite(name: string, settings: Settings, print: (line: string) => void): Promise<Measured> {
  print(name)
  const start = performance.now()
  try {
    const result = await inFreshProcess<SuiteResult, Progress>('suite', { name, settings }, (progress) =>
      print(formatRow(progress)),
    )
    print(`  took ${formatValue((performance.now() - start) / 1000, 'seconds')}`)
    return result
  } catch (error) {
    print(`  FAILED: ${messageOf(error)}`)
    return { failure: messageOf(error) }
  }
}

async function measure({ names, json }: Request, settings: Settings): Promise<Report['suites']> {
  const print = json ? console.error : console.log
  const suites: Report['suites'] = {}
  for (const name of names) if (!UNTIMED.includes(name)) suites[name] = await measureSuite(name, settings, print)

  const waiting = UNTIMED.filter((name) => names.includes(name))
  async function takeTurns(): Promise<void> {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      const lines: string[] = []
      suites[name] = await measureSuite(name, settings, (line) => lines.push(line))
      print(lines.join('\n'))
    }
  }
  await Promise.all(Array.from({ length: Math.min(2, availableParallelism()) }, takeTurns))
  return Object.fromEntries(names.map((name) => [name, suites[name]]))
}

/** Runs the suites, prints the report, and gives the exit code. */
export async function runBenchmark(request: Request): Promise<number> {
  const { names, quick, choices } = request
  const peers = await findPeers()
  for (const { name, install } of peers.missing) console.error(`${name} is missing. To install it: ${install}`)
  const versions = Object.fromEntries(Object.entries(peers.found).map(([name, { version }]) => [name, version]))
  const conditions = { machine: describeMachine(), peers: versions }
  const order = Object.keys(SUITES)
  const untouched = order.filter((name) => !names.includes(name))
  if (request.docs) checkDocs(REPOSITORY, conditions, untouched)

  const suites = await measure(request, { ...choices, quick, peers, pace: quick ? QUICK : FULL })
  const report: Report = { ...conditions, quick, choices, missing: peers.missing, suites }
  console.log(request.json ? JSON.stringify(report, null, 2) : `\n${formatSummary(report)}`)
  if (request.docs) await writeDocs(REPOSITORY, report, order)
  // A missed target is a finding about this machine; only a wrong result is an error.
  return outcomesOf(report).some(({ verdict }) => verdict === 'failed') ? 1 : 0
}
