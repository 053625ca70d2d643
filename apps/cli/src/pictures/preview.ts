import { writePng, writeWav } from '@flotkit/io'
import { scaleLinear } from 'd3-scale'
import { line } from 'd3-shape'
import { base64, COLOURS, markup, svg, type Markup } from './markup'

/** An original or a reconstruction, as plain data that is small enough for a page that holds twenty of them. */
export interface Preview {
  caption: string
  /** A sentence on which part is shown. */
  extent: string
  /** A picture and a sound are files in base64. */
  png?: string
  wav?: string
  /** A stretch of a series. */
  trace?: { original: number[]; rebuilt: number[] }
}

interface Source {
  shape: number[]
  channels: number
  samples: ArrayLike<number>
  peak?: number
  sampleRate?: number
  /** The index of a series' first sample, if it is an excerpt. */
  origin?: number
}

type Previewer = (caption: string, samples: ArrayLike<number>) => Preview

/** Scaling a picture down would hide its artefacts, so a part of it is shown instead. */
const CROP_SIDE = 256
const PLOTTED_SAMPLES = 256
const PLAYED_SAMPLES = 48000
const [WIDTH, HEIGHT] = [300, 130]

/** Gives a function that shows the same part of an original and of each of its reconstructions. */
export function previewer(source: Source): Previewer {
  return source.shape.length === 2 ? cropper(source) : plotter(source)
}

/** The least and the greatest value. */
export function extremes(values: ArrayLike<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity]
  for (let at = 0; at < values.length; at++) {
    least = Math.min(least, values[at])
    most = Math.max(most, values[at])
  }
  return [least, most]
}

function cropper({ shape: [rows, columns], channels, samples: original, peak }: Source): Previewer {
  const [height, width] = [Math.min(rows, CROP_SIDE), Math.min(columns, CROP_SIDE)]
  const [top, left] = [(rows - height) >> 1, (columns - width) >> 1]
  const grey = scaleLinear(peak ? [0, peak] : extremes(original), [0, 255]).clamp(true)
  const extent = height === rows && width === columns ? '' : `The middle ${width}×${height} pixels.`
  return (caption, values) => {
    const stride = width * channels
    const samples = new Uint8Array(height * stride).map((_, at) =>
      Math.round(grey(values[((top + Math.floor(at / stride)) * columns + left) * channels + (at % stride)])),
    )
    const png = writePng({ width, height, channels, peak: 255, samples })
    return { caption, extent, png: base64(png) }
  }
}

function plotter({ shape: [frames], channels, samples: original, sampleRate, origin = 0 }: Source): Previewer {
  let loudest = 0
  for (let frame = 0; frame < frames; frame++) {
    if (Math.abs(original[frame * channels]) > Math.abs(original[loudest * channels])) loudest = frame
  }
  const startOf = (length: number): number => Math.max(0, Math.min(frames - length, loudest - (length >> 1)))
  const excerpt = (values: ArrayLike<number>, length: number): Float64Array =>
    new Float64Array(Math.min(frames, length)).map((_, at) => values[(startOf(length) + at) * channels])

  const reference = [...excerpt(original, PLOTTED_SAMPLES)]
  const first = origin + startOf(PLOTTED_SAMPLES)
  const extent = `Samples ${first} to ${first + reference.length - 1}, over the original in grey.`
  return (caption, values) => {
    const trace = { original: reference, rebuilt: [...excerpt(values, PLOTTED_SAMPLES)] }
    if (!sampleRate) return { caption, extent, trace }
    const wav = writeWav({ sampleRate, channels: 1, bitDepth: 16, samples: excerpt(values, PLAYED_SAMPLES) })
    return { caption, extent, trace, wav: base64(wav) }
  }
}

/** A preview as part of a page. */
export function drawPreview({ caption, png, wav, trace }: Preview): Markup {
  return markup`${png ? markup`<img alt="${caption}" src="data:image/png;base64,${png}">` : ''}${trace ? drawTrace(trace, caption) : ''}${
    wav
      ? markup`<audio controls preload="none" aria-label="${caption}" src="data:audio/wav;base64,${wav}"></audio>`
      : ''
  }`
}

function drawTrace({ original, rebuilt }: NonNullable<Preview['trace']>, caption: string): Markup {
  const x = scaleLinear([0, original.length - 1], [2, WIDTH - 2])
  const y = scaleLinear(extremes(original), [HEIGHT - 16, 16])
  const path = line<number>((_, at) => x(at), y).digits(1)
  return svg(WIDTH, HEIGHT, caption, [
    markup`<path d="${path(original) ?? ''}" fill="none" stroke="${COLOURS.faint}" stroke-width="4" stroke-linejoin="round"/>`,
    markup`<path d="${path(rebuilt) ?? ''}" fill="none" stroke="${COLOURS.ink}"/>`,
  ])
}
