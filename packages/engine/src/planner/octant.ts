// The cosine and sine of angles from 0 to π/4, by their Taylor series. A host's own functions differ from another's in
// the last bit, whereas +, − and × are rounded alike everywhere. The first term left out is below 2⁻⁶², and the
// leading terms are added last, so the error stays under one unit in the last place.

const MOST_POWER = 18

/** 1/n! for each n up to the last term's power. The factorials are exact. */
function reciprocalFactorials(): number[] {
  const reciprocals = [1]
  for (let n = 1, factorial = 1; n <= MOST_POWER; n++) reciprocals.push(1 / (factorial *= n))
  return reciprocals
}

const RECIPROCALS = /* @__PURE__ */ reciprocalFactorials()

/** 1/n! − x²/(n + 2)! + x⁴/(n + 4)! − …, by Horner's rule. */
function tail(n: number, square: number): number {
  let sum = 0
  for (let power = MOST_POWER - (n % 2); power >= n; power -= 2) sum = RECIPROCALS[power] - square * sum
  return sum
}

export function sine(x: number): number {
  const square = x * x
  return x - x * square * tail(3, square)
}

export function cosine(x: number): number {
  const square = x * x
  const leading = 1 - square / 2
  const lostInRounding = 1 - leading - square / 2
  return leading + (lostInRounding + square * square * tail(4, square))
}
