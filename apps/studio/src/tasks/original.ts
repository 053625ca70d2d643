import { residual, type Predictor } from '@flotkit/analysis'
import type { Image } from '@flotkit/io'
import type { Context, Cut } from './context'
import { greyPicture, greyScale, GREYS, imagePicture, paint, type Picture } from './picture'

/** A residual is small, so it is drawn with this many times the picture's contrast. */
const RESIDUAL_GAIN = 2

/** The source as a picture: as it is, or as the grey values that analysis sees. */
export function original({ grey, offset }: { grey: boolean; offset?: number }, context: Context): Promise<Picture> {
  return grey ? greyPicture(context.signal({ offset })) : imagePicture(context.content as Image)
}

/** What a predictor leaves of a picture, with zero as middle grey. */
export async function residualPicture(
  { cut, predict }: { cut: Cut; predict: Predictor },
  context: Context,
): Promise<{ picture: Picture; gain: number }> {
  const signal = context.signal(cut)
  const { samples, shape } = residual(signal.samples, { shape: signal.shape, block: cut.block, predict })
  const scale = RESIDUAL_GAIN / greyScale(signal).range
  return { picture: await paint(shape, GREYS, (pixel) => 0.5 + scale * samples[pixel]), gain: RESIDUAL_GAIN }
}
