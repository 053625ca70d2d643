// "Exact alpha" of docs/flot-format.md.
import { limit, model } from './entropy'
import { MAGNITUDE_PRIOR, readMagnitude, zeros } from './plane'

export function readAlpha({ width, height, peak }, decoder) {
  const models = { repeat: model(decoder), match: model(decoder), magnitude: model(decoder, MAGNITUDE_PRIOR) }
  const alpha = zeros(height, width)
  const at = (y, x) => alpha[y]?.[x] ?? peak

  function readSample(y, x) {
    const [W, N, NW, NE] = [at(y, x - 1), at(y - 1, x), at(y - 1, x - 1), at(y - 1, x + 1)]
    const O = W === peak ? 0 : peak
    const alike = [W === N, W === NW, W === NE]
    const wider = [...alike, W === at(y - 2, x), W === at(y, x - 2)]
    const match = (j) => models.match([...alike, j], [...wider, j], [W === 0, W === peak, j])
    if (match(0)) return W
    if (N !== W && match(1)) return N
    if (N !== O && match(2)) return O
    const near = 4 * (Math.abs(W - NW) + Math.abs(N - NW) + Math.abs(NE - N))
    const m = readMagnitude(near, 0, 0, [0], 0, models, decoder)
    return limit(W + N - NW, 0, peak) + (m > 0 && decoder.plain(1) ? -m : m)
  }

  for (let y = 0; y < height; y++) {
    const isCopy = models.repeat([], [], [])
    for (let x = 0; x < width; x++) alpha[y][x] = isCopy ? at(y - 1, x) : readSample(y, x)
  }
  return alpha
}
