import { grid, powersOfTwo } from '../grid'
import { fftw } from '../peers/fftw'
import { fftJs, fourierTransform } from '../peers/javascript'
import { speedUp } from '../speed-up'
import type { Suite } from '../suite'
import { versus } from '../versus'

/** One-shot `rfft(x, { out })` in f64. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    { work: 'Real FFT, powers of two from 256 to 131,072', ...speedUp('fft.js'), mean: 3, headline: true },
    { work: 'Real FFT, powers of two from 256 to 131,072', ...speedUp('fourier-transform') },
    { work: 'Real FFT, powers of two from 256 to 131,072', ...speedUp('FFTW'), headline: true },
  ],
  cases: (settings) =>
    grid(settings, ['rfft'], powersOfTwo(8, 17)).map((problem) =>
      versus([fftJs, fourierTransform, fftw], problem, settings),
    ),
}
