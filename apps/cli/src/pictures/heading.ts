import { wrap } from '../terminal/wrap'
import { COLOURS, markup, type Markup } from './markup'

/** A picture cannot measure its text, so this errs on the wide side of common fonts, at 13 pixels. */
const LETTER_WIDTH = 7.4
const LINE_HEIGHT = 18

/** About how wide a label is. */
export function textWidth(text: string): number {
  return 1.1 * LETTER_WIDTH * text.length
}

/** A title and some sentences under it, from `left` to the edge of a picture of this width. */
export function heading(
  title: string,
  notes: string[],
  left: number,
  width: number,
): { content: Markup; height: number } {
  const letters = Math.floor((width - left) / LETTER_WIDTH)
  const room = Math.floor(letters / 1.1)
  // The end of a long path says most.
  const shown = title.length > room ? `…${title.slice(1 - room)}` : title
  const lines = notes.flatMap((note) => wrap(note, letters))
  const first = title ? markup`<text x="${left}" y="22" font-weight="bold">${shown}</text>\n` : ''
  const rest = lines.map(
    (text, at) => markup`<text x="${left}" y="${22 + LINE_HEIGHT * (at + 1)}" fill="${COLOURS.muted}">${text}</text>\n`,
  )
  return { content: markup`${first}${rest}`, height: title ? 32 + LINE_HEIGHT * lines.length : 0 }
}
