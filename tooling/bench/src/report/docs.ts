import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Figures } from '../outcome'
import { figuresOf, type Report } from './report'
import { SECTIONS, type Published } from './sections'

const FIGURES = 'tooling/bench/figures.json'
const CHART = 'docs/images/performance.svg'
const PAGES: Record<string, (keyof typeof SECTIONS)[]> = {
  'README.md': ['headlines'],
  'docs/performance.md': ['speeds', 'within', 'costs', 'conditions'],
}
const END = '<!-- bench:end -->'

type Conditions = Pick<Report, 'machine' | 'peers'>

/** What the pages show now. It is kept so that a run of some suites can leave the others' rows as they are. */
interface Stored extends Conditions {
  readonly suites: Record<string, readonly Figures[]>
}

function fillPage(root: string, path: string, published: Published): string {
  let page = readFileSync(join(root, path), 'utf8')
  for (const name of PAGES[path]) {
    const marker = `<!-- bench:${name} -->`
    const start = page.indexOf(marker) + marker.length
    const end = page.indexOf('<!-- bench:', start)
    if (start < marker.length || !page.startsWith(END, end)) throw new Error(`${path} needs ${marker} and then ${END}`)
    page = `${page.slice(0, start)}\n\n${SECTIONS[name](published)}\n\n${page.slice(end)}`
  }
  return page
}

function keptSuites(root: string, { machine, peers }: Conditions, untouched: readonly string[]): Stored['suites'] {
  if (untouched.length === 0 || !existsSync(join(root, FIGURES))) return {}
  const stored: Stored = JSON.parse(readFileSync(join(root, FIGURES), 'utf8'))
  if (stored.machine !== machine || JSON.stringify(stored.peers) !== JSON.stringify(peers)) {
    throw new Error(`the docs' figures are from another machine or other peers (see ${FIGURES}), so run every suite`)
  }
  return stored.suites
}

/**
 * Finds out before a run whether the docs could take its figures. `untouched` names the suites that it leaves out.
 *
 * @throws If a page lacks its markers, or if the rows that would stay were measured under other conditions.
 */
export function checkDocs(root: string, conditions: Conditions, untouched: readonly string[]): void {
  keptSuites(root, conditions, untouched)
  for (const path of Object.keys(PAGES)) fillPage(root, path, { ...conditions, figures: [] })
}

/** Rewrites the rows of the report's suites in the repository at `root`. `order` names every suite that there is. */
export async function writeDocs(root: string, report: Report, order: readonly string[]): Promise<void> {
  const { machine, peers } = report
  const untouched = order.filter((name) => !(name in report.suites))
  const merged = { ...keptSuites(root, report, untouched), ...figuresOf(report) }
  const suites = Object.fromEntries(order.flatMap((name) => (name in merged ? [[name, merged[name]]] : [])))
  const stored: Stored = { machine, peers, suites }
  const published: Published = { machine, peers, figures: Object.values(suites).flat() }
  const files = {
    [FIGURES]: `${JSON.stringify(stored, null, 2)}\n`,
    [CHART]: (await import('./chart')).drawChart(published),
    ...Object.fromEntries(Object.keys(PAGES).map((path) => [path, fillPage(root, path, published)])),
  }
  for (const [path, text] of Object.entries(files)) {
    const file = join(root, path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(`${file}.draft`, text)
    renameSync(`${file}.draft`, file)
  }
}
