import type { Boxes } from '../schedule/boxes'
import { safeFrom, Windows, type NumberArray } from './copy'
import { runBand, runRound } from './drive'
import type { Loaded } from './load'
import type { FloatArray } from './tables'

/** Carries each box of an array from the copy in, through all the rounds, to the copy out. */
export class BoxByBox {
  private readonly windows = new Windows()
  /** The output's planes hold only one band of the last round. */
  private readonly streamed: boolean

  constructor(
    private readonly boxes: Boxes,
    private readonly loaded: Loaded,
  ) {
    this.streamed = boxes.input.rows === 1 && loaded.rounds.at(-1)!.bands > 1
  }

  run(
    givenRe: ArrayLike<number>,
    givenIm: ArrayLike<number> | undefined,
    outRe: FloatArray,
    outIm: FloatArray | undefined,
  ): void {
    const { loaded } = this
    const { input, output } = this.boxes
    const re = this.safeToRead(givenRe, outRe, outIm)
    const im = givenIm && this.safeToRead(givenIm, outRe, outIm)
    for (let sheet = 0; sheet < input.sheets; sheet++) {
      for (let box = 0; box * input.columns < input.pitch; box++) {
        const from = sheet * input.rows * input.pitch + box * input.columns
        const columnsIn = Math.min(input.columns, input.pitch - box * input.columns)
        this.windows.copyIn(re, from, loaded.input[0], input, columnsIn)
        if (im) this.windows.copyIn(im, from, loaded.input[1], input, columnsIn)

        const to = sheet * output.rows * output.pitch + box * output.columns
        const columnsOut = Math.min(output.columns, output.pitch - box * output.columns)
        if (this.streamed) this.finishInBands(outRe, outIm, to, columnsOut)
        else this.finishWhole(outRe, outIm, to, columnsOut)
      }
    }
  }

  /** A lone box is copied in whole before anything is written, so it may overlap the output in any way. */
  private safeToRead(given: ArrayLike<number>, outRe: FloatArray, outIm: FloatArray | undefined): NumberArray {
    if (!ArrayBuffer.isView(given)) return new Float64Array(given)
    const array = given as unknown as NumberArray
    const { rows, columns } = this.boxes.input
    const manyBoxes = rows * columns < array.length
    return manyBoxes ? safeFrom(array, outRe, outIm) : array
  }

  private finishWhole(re: FloatArray, im: FloatArray | undefined, start: number, length: number): void {
    const { routine, output } = this.loaded
    routine.run(0, 0)
    this.windows.copyOut(output[0], re, start, this.boxes.output, length)
    if (im) this.windows.copyOut(output[1], im, start, this.boxes.output, length)
  }

  private finishInBands(re: FloatArray, im: FloatArray | undefined, start: number, length: number): void {
    const { rounds, output } = this.loaded
    const last = rounds.length - 1
    for (let i = 0; i < last; i++) runRound(rounds[i], 0, 0)
    const bandLength = output[0].length
    for (let band = 0, done = 0; done < length; band++, done += bandLength) {
      runBand(rounds[last], band, 0, 0)
      const left = Math.min(bandLength, length - done)
      this.windows.copy(output[0], 0, re, start + done, left)
      if (im) this.windows.copy(output[1], 0, im, start + done, left)
    }
  }
}
