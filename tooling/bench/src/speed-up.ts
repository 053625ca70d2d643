import type { Target } from './suite'

type Speed = Pick<Target, 'against' | 'withinFlotkit' | 'unit' | 'better' | 'figure'>

/** A target on how many times as fast the column `ours` is as the fastest of `rivals`, which `against` stands for. */
export function speedUp(against: string, rivals = [against], ours = 'flotkit'): Speed {
  return {
    against,
    unit: '×',
    better: 'higher',
    figure(values) {
      const times = rivals.filter((rival) => rival in values).map((rival) => values[rival])
      return times.length > 0 ? Math.min(...times) / values[ours] : NaN
    },
  }
}

/** The same, where the column `baseline` is another way of calling flotkit. */
export function speedWithin(against: string, baseline: string, ours: string): Speed {
  return { ...speedUp(against, [baseline], ours), withinFlotkit: true }
}

/** Against FFTW alone. */
export const OVER_FFTW = speedUp('FFTW')

/** Against the faster of FFTW and SciPy. */
export const OVER_NATIVE = speedUp('FFTW or SciPy', ['FFTW', 'SciPy'])
