import { describe, expect, it } from 'vitest'
import { outcomeOf } from '../src/outcome'
import { findPeers } from '../src/peers/installed'
import { formatSummary } from '../src/report/text'
import { runSuite } from '../src/run-suite'
import { OVER_NATIVE } from '../src/speed-up'

const target = { work: 'Some work', ...OVER_NATIVE }
const rows = [
  { label: 'small', values: { flotkit: 1, FFTW: 8, SciPy: 20 } },
  { label: 'large', values: { flotkit: 2, FFTW: 9, SciPy: 1 } },
]
const report = {
  machine: 'A <test> machine',
  quick: false,
  peers: { FFTW: '3.3' },
  missing: [],
  suites: { some: { unit: 'seconds', rows, outcomes: [outcomeOf({ ...target, mean: 3 }, rows)] } },
}

describe('an outcome', () => {
  it('takes the faster native peer at each size', () => {
    expect(outcomeOf(target, rows).figures.f64).toMatchObject({
      mean: expect.closeTo(2, 12),
      worst: { figure: 0.5, label: 'large' },
    })
  })

  it.each([
    [{ mean: 1.9 }, 'met'],
    [{ mean: 2.1 }, 'missed'],
    [{ mean: 1.9, worst: 0.7 }, 'missed'],
    [{ better: 'lower', worst: 8 }, 'met'],
    [{ better: 'lower', worst: 7 }, 'missed'],
    [{}, 'no target'],
  ])('under %o is %s', (bounds, verdict) => {
    expect(outcomeOf({ ...target, ...bounds }, rows).verdict).toBe(verdict)
  })

  it('keeps the precisions apart, and holds f64 to the bounds', () => {
    const single = { label: 'small f32', precision: 'f32', values: { flotkit: 4, FFTW: 1 } }
    expect(outcomeOf({ ...target, mean: 1.9 }, [...rows, single])).toMatchObject({
      figures: { f64: { count: 2 }, f32: { count: 1, mean: expect.closeTo(0.25, 12) } },
      verdict: 'met',
    })
    expect(outcomeOf({ ...target, mean: 1.9, worstInF32: 0.3 }, [...rows, single]).verdict).toBe('missed')
  })

  it('counts only the rows that the target names', () => {
    expect(outcomeOf({ ...target, only: /small/ }, rows).figures.f64).toMatchObject({
      count: 1,
      mean: expect.closeTo(8, 12),
    })
  })

  it('is not met without a peer', () => {
    expect(outcomeOf({ ...target, mean: 1 }, [{ label: 'alone', values: { flotkit: 1 } }]).verdict).toBe('not measured')
  })

  it('fails if one case does, however fast the others', async () => {
    const cases = () => [
      { label: 'wrong', measure: () => Promise.reject(new Error('wrong result')) },
      { label: 'fast', measure: () => rows[0].values },
    ]
    const result = await runSuite({ unit: 'seconds', targets: [{ ...target, mean: 1 }], cases }, {}, () => {})
    expect(result.rows.map((row) => row.failure)).toEqual(['wrong result', undefined])
    expect(result.outcomes[0].verdict).toBe('failed')
  })
})

it('names a missing peer and how to install it', async () => {
  const { missing } = await findPeers([{ name: 'Absent', install: 'get it', find: () => Promise.reject(new Error()) }])
  expect(formatSummary({ ...report, missing })).toMatch(/Absent is missing.*get it/)
})
