import { psnr } from '@flotkit/analysis'
import type { RatePoint } from '@flotkit/codec'
import type { Image } from '@flotkit/io'
import type { PictureCodec } from './programs'

/** The bits for each pixel that a curve spans. */
export const RATES = [0.25, 0.5, 1, 2]

/** A file whose size is within this factor of a rate stands for it. */
const NEAR_RATE = 1.15

/** One file of a picture. Its `rate` is in bits for each pixel. */
export interface Point extends RatePoint {
  readonly setting: number
}

/** The files that a codec makes of a picture. Each is made once, and measured on what the decoder returns. */
export class Curve {
  private readonly points = new Map<number, Point>()

  constructor(
    private readonly codec: PictureCodec,
    private readonly image: Image,
  ) {}

  atRates(): Point[] {
    return RATES.map((rate) => this.nearRate(rate))
  }

  nearRate(rate: number): Point {
    return this.search((point) => Math.log(point.rate / rate), Math.log(NEAR_RATE))
  }

  nearQuality(decibels: number): Point {
    return this.search((point) => point.decibels - decibels, 0.1)
  }

  /** Bisects the settings for an `excess` of zero, which must grow as they get finer. */
  private search(excess: (point: Point) => number, tolerance: number): Point {
    const direction = Math.sign(this.codec.finest - this.codec.coarsest)
    let [below, above] = [this.codec.coarsest - direction, this.codec.finest + direction]
    const tried: Point[] = []
    while (Math.abs(above - below) > 1) {
      const point = this.at(Math.round((below + above) / 2))
      tried.push(point)
      if (Math.abs(excess(point)) <= tolerance) break
      if (excess(point) < 0) below = point.setting
      else above = point.setting
    }
    return tried.reduce((best, point) => (Math.abs(excess(point)) < Math.abs(excess(best)) ? point : best))
  }

  private at(setting: number): Point {
    let point = this.points.get(setting)
    if (!point) {
      const { width, height, peak, samples: original } = this.image
      const { bytes, samples } = this.codec.code(this.image, setting)
      point = { setting, rate: (8 * bytes) / (width * height), decibels: psnr(original, samples, peak) }
      this.points.set(setting, point)
    }
    return point
  }
}
