// The parts of the docs that the benchmark writes. They are for users, so they hold figures and no targets.
import { markdownTable } from 'markdown-table'
import type { Figures, Summary } from '../outcome'
import { formatFigure, formatWorst } from './numbers'
import { conditionsOf, type Report } from './report'

/** All that the docs show. */
export interface Published extends Pick<Report, 'machine' | 'peers'> {
  readonly figures: readonly Figures[]
}

/** The speeds against other libraries. */
export function rivalSpeeds({ figures }: Published): Figures[] {
  return figures.filter(({ against, withinFlotkit }) => against && !withinFlotkit)
}

function meanCell({ unit, against, withinFlotkit }: Figures, summary: Summary | undefined): string {
  if (summary?.mean === undefined) return ''
  const text = formatFigure(summary.mean, unit)
  return against && !withinFlotkit && summary.mean < 1 ? `**${text}**` : text
}

function meanCells(row: Figures): string[] {
  return [meanCell(row, row.f64), meanCell(row, row.f32)]
}

function speedTable(rows: readonly Figures[]): string {
  const cells = rows.map((row) => [row.work, row.against, ...meanCells(row), formatWorst(row)])
  return markdownTable([['Work', 'Against', 'f64', 'f32', 'Worst case'], ...cells])
}

/** Each part's Markdown, by the name in its marker. */
export const SECTIONS = {
  headlines(published: Published): string {
    const rows = rivalSpeeds(published).filter(({ headline }) => headline)
    const cells = rows.map((row) => [row.work, row.against, ...meanCells(row)])
    return `${markdownTable([['Work', 'Against', 'f64', 'f32'], ...cells])}\n\nMeasured on ${published.machine}.`
  },
  speeds: (published: Published): string => speedTable(rivalSpeeds(published)),
  within: ({ figures }: Published): string => speedTable(figures.filter(({ withinFlotkit }) => withinFlotkit)),
  costs({ figures }: Published): string {
    const cells = figures
      .filter(({ against }) => !against)
      .map((row) => [row.work, ...meanCells(row), formatWorst(row)])
    return markdownTable([['Cost', 'f64', 'f32', 'Worst case'], ...cells])
  },
  conditions: (published: Published): string => conditionsOf(published).join('\n'),
}
