import { colourOf, spreadLabels } from '@flotkit/analysis'
import { scaleLinear, scaleLog } from 'd3-scale'
import { line } from 'd3-shape'
import { heading, textWidth } from './heading'
import { COLOURS, markup, svg, type Markup } from './markup'

/** Curves on one pair of axes. */
export interface Chart {
  /** Sentences under the title, for a chart that stands alone. */
  notes?: string[]
  xLabel: string
  yLabel: string
  /** Whether the y axis is. */
  logarithmic: boolean
  /** The x at which the curves were ranked. */
  marker?: number
  /** Best first. */
  curves: Curve[]
}

interface Curve {
  /** The transform's id, which settles its colour. */
  name: string
  /** The default is the name. */
  label?: string
  /** A bound is dashed. */
  isBound?: boolean
  points: [x: number, y: number][]
}

const [LEFT, RIGHT] = [70, 620]
const LEAST_HEIGHT = 380
const BELOW_AXIS = 50
const LEADER = 34
const LABEL_STEP = 16
const GRID = '#e6e9ef'

/** Among more curves than this, the later ones are thinner. */
const MOST_BOLD = 3

const HOVER = markup`<style>svg:has(.curve:hover) .curve:not(:hover) { opacity: .2 } .curve:hover text { font-weight: bold }</style>`

/** Draws a chart, with each curve's name at its end. A chart inside a page that says what it shows has no heading. */
export function drawChart(chart: Chart, title: string, hasHeading = true): Markup {
  const { xLabel, yLabel, logarithmic, marker, notes = [] } = chart
  const curves = chart.curves.filter(({ points }) => points.length > 0)
  const width = RIGHT + LEADER + 16 + Math.max(60, ...curves.map(({ name, label = name }) => textWidth(label)))
  const above = heading(hasHeading ? title : '', hasHeading ? notes : [], LEFT, width)
  const top = above.height + 22
  const bottom = top + Math.max(LEAST_HEIGHT, curves.length * LABEL_STEP)

  const points = curves.flatMap((curve) => curve.points)
  const xs = points.map(([across]) => across)
  const ys = points.length > 0 ? points.map(([, up]) => up) : [1, 100]
  const [least, most] = [Math.min(...ys), Math.max(...ys)]
  const x = scaleLinear([0, Math.max(0, ...xs, marker ?? 0) || 1], [LEFT, RIGHT])
  const y = logarithmic
    ? scaleLog([least / 1.3, most * 1.3], [bottom, top])
    : scaleLinear(least < most ? [least, most] : [least - 1, most + 1], [bottom, top]).nice()
  const yTicks = logarithmic ? roundTicks(y.domain()) : y.ticks(8)

  const placed = curves.map((curve) => {
    const spots = curve.points.map(([across, up]) => ({ x: x(across), y: y(up) })).sort((a, b) => a.x - b.x)
    return { ...curve, spots, end: spots.at(-1)! }
  })
  const heights = spreadLabels(
    placed.map(({ end }) => end.y),
    { gap: LABEL_STEP, from: top, to: bottom },
  )
  const ranked = placed.filter(({ isBound }) => !isBound)
  const drawn = placed.map((curve, at) => {
    const isBold = curve.isBound || ranked.length <= 2 * MOST_BOLD || ranked.indexOf(curve) < MOST_BOLD
    return drawCurve(curve, heights[at], isBold)
  })

  return svg(width, bottom + BELOW_AXIS, `${yLabel} against ${xLabel}, for ${title}`, [
    HOVER,
    above.content,
    yTicks.map(
      (value) =>
        markup`<path d="M${LEFT},${y(value)}H${RIGHT}" stroke="${GRID}"/><text x="${LEFT - 8}" y="${y(value) + 4}" text-anchor="end">${tickLabel(value)}</text>\n`,
    ),
    x
      .ticks(8)
      .map(
        (value) =>
          markup`<path d="M${x(value)},${top}V${bottom}" stroke="${GRID}"/><text x="${x(value)}" y="${bottom + 18}" text-anchor="middle">${tickLabel(value)}</text>\n`,
      ),
    marker === undefined
      ? ''
      : markup`<path d="M${x(marker)},${top}V${bottom}" stroke="${COLOURS.muted}" stroke-dasharray="2 3"/><text x="${x(marker)}" y="${top - 6}" text-anchor="middle" fill="${COLOURS.muted}">ranked here</text>\n`,
    markup`<text x="${(LEFT + RIGHT) / 2}" y="${bottom + 40}" text-anchor="middle">${xLabel}</text>
<text transform="translate(16 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${yLabel}</text>\n`,
    // Later curves lie on top, so the best goes last.
    drawn.reverse(),
  ])
}

interface Spot {
  x: number
  y: number
}

function drawCurve(curve: Curve & { spots: Spot[]; end: Spot }, labelY: number, isBold: boolean): Markup {
  const { name, label = name, isBound, spots, end } = curve
  const colour = colourOf(name)
  const path = line<Spot>(
    (spot) => spot.x,
    (spot) => spot.y,
  ).digits(1)
  const dashes = isBound ? markup` stroke-dasharray="6 4"` : ''
  return markup`<g class="curve" fill="${colour}"><title>${name}</title>
<path d="${path(spots) ?? ''}" fill="none" stroke="${colour}" stroke-width="${isBold ? 2.2 : 1}" stroke-linejoin="round"${dashes}/>
<circle cx="${end.x}" cy="${end.y}" r="${isBold ? 3 : 2}"/>
<path d="M${end.x},${end.y}H${RIGHT + 4}L${RIGHT + LEADER - 4},${labelY}h4" fill="none" stroke="${colour}" stroke-width="0.8" stroke-dasharray="1.5 2"/>
<text x="${RIGHT + LEADER + 4}" y="${labelY + 4}"${isBold ? markup` font-weight="bold"` : ''}>${label}</text></g>\n`
}

/** Ticks for a logarithmic axis: powers of ten, thinned out over many and filled in between over few. */
function roundTicks([least, most]: number[]): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))]
  const decades = Math.log10(most / least)
  if (decades < 0.7) return scaleLinear([least, most], [0, 1]).ticks(5)
  const stride = Math.ceil(decades / 9)
  const multiples = decades < 3 ? [1, 2, 5] : [1]
  return Array.from({ length: last - first + 1 }, (_, at) => first + at)
    .filter((power) => power % stride === 0)
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((value) => value >= least && value <= most)
}

function tickLabel(value: number): string {
  const [size, rounded] = [Math.abs(value), Number(value.toPrecision(6))]
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded)
}
