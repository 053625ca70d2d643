import { extentOf, type Extent, type Format } from '../media'
import { roundUp, type Tiling } from './tiling'

const IMAGE_PANEL_SIDE = 512
const SOUND_PANEL_SAMPLES = 2 ** 18

/** A rectangle of the signal. */
export interface Region extends Extent {
  readonly left: number
  readonly top: number
}

/** A piece of the signal that is coded in one go, so that working memory does not grow with the file. */
export interface Panel extends Region {
  /** The panel grown to whole tiles. */
  readonly padded: Region
}

function panelExtent(format: Format, tiling: Tiling): Extent {
  return format.kind === 'image'
    ? { width: roundUp(IMAGE_PANEL_SIDE, tiling.width), height: roundUp(IMAGE_PANEL_SIDE, tiling.height) }
    : { width: roundUp(Math.ceil(SOUND_PANEL_SAMPLES / format.channels), tiling.width), height: 1 }
}

/** How many panels there are, without listing them. */
export function countPanels(format: Format, tiling: Tiling): number {
  const whole = extentOf(format)
  const panel = panelExtent(format, tiling)
  return Math.ceil(whole.width / panel.width) * Math.ceil(whole.height / panel.height)
}

/** The panels in the order of the file: row by row. */
export function listPanels(format: Format, tiling: Tiling): Panel[] {
  const whole = extentOf(format)
  const full = panelExtent(format, tiling)
  const panels: Panel[] = []
  for (let top = 0; top < whole.height; top += full.height) {
    for (let left = 0; left < whole.width; left += full.width) {
      const width = Math.min(full.width, whole.width - left)
      const height = Math.min(full.height, whole.height - top)
      const padded = { left, top, width: roundUp(width, tiling.width), height: roundUp(height, tiling.height) }
      panels.push({ left, top, width, height, padded })
    }
  }
  return panels
}
