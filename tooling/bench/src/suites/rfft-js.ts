import { plan } from '@flotkit/core'
import { registry } from '../flotkit'
import { grid, powersOfTwo } from '../grid'
import { fftJs, fourierTransform } from '../peers/javascript'
import { speedUp } from '../speed-up'
import type { Suite } from '../suite'
import { versus } from '../versus'

/** One-shot `rfft(x, { out })` on a host without WebAssembly, which this suite's process becomes. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    { work: 'The same real FFT on the JavaScript back end', ...speedUp('fft.js'), mean: 1 },
    { work: 'The same real FFT on the JavaScript back end', ...speedUp('fourier-transform') },
  ],
  cases(settings) {
    Reflect.deleteProperty(globalThis, 'WebAssembly')
    if (plan(registry.get('dft'), { shape: [256] }).backend !== 'js') throw new Error('WebAssembly is still in use')
    return grid(settings, ['rfft'], powersOfTwo(8, 17)).map((problem) =>
      versus([fftJs, fourierTransform], problem, settings),
    )
  },
}
