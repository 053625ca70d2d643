/** The language leaves the last bits of these to each host. */
const INEXACT =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh'

const message = 'Its bits differ between hosts, and a transform must not. Use unitRoot, Math.sqrt and + − × ÷.'

/** Keeps the host's own mathematics out of all that computes a transform. Checks and `polar.ts` only report on one. */
export const sameBits = {
  files: ['packages/{engine,core,extension,dct,dst,dft,mdct,haar,hadamard,hartley}/src/**'],
  ignores: ['packages/core/src/{verify/**,decibels.ts,orthogonality.ts,spot-check.ts}', 'packages/dft/src/polar.ts'],
  rules: {
    'no-restricted-properties': [
      'error',
      ...INEXACT.split(' ').map((property) => ({ object: 'Math', property, message })),
    ],
    'no-restricted-syntax': [
      'error',
      // A whole power of two is exact everywhere.
      { selector: 'BinaryExpression[operator="**"]:not([left.value=2][right.type="Literal"])', message },
      { selector: 'AssignmentExpression[operator="**="]', message },
    ],
  },
}
