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
import { SUITES } from './suites'

async function measure({ names, json }: Request, settings: Settings): Promise<Report['suites']> {
  const print = json ? console.error : console.log
  const suites: Report['suites'] = {}
  for (const name of names) {
    print(name)
    const start = performance.now()
    try {
      suites[name] = await inFreshProcess<SuiteResult, Progress>('suite', { name, settings }, (progress) =>
        print(formatRow(progress)),
      )
      print(`  took ${formatValue((performance.now() - start) / 1000, 'seconds')}`)
    } catch (error) {
      suites[name] = { failure: messageOf(error) }
      print(`  FAILED: ${messageOf(error)}`)
    }
  }
  return suites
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
