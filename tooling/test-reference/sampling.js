/**
 * The cases of a long sweep to run: one in every `step`, or all of them under `pnpm test:thorough`. Callers pass a
 * `turn` that changes from test to test, so that between them the quick tests still meet every case.
 */
export function sampled(cases, step, turn = 0) {
  const thorough = process.env.FLOTKIT_TESTS === 'thorough'
  return cases.filter((_, i) => thorough || (i + turn) % Math.min(step, cases.length) === 0)
}
