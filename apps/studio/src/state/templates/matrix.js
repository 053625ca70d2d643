// A square matrix, with a basis function in each row, from the lowest
// frequency to the highest. Its rows need not be quite orthogonal.
import { matrixTransform } from '@flotkit/analysis'

// The integers that HEVC uses in place of the DCT-2 of 8 samples.
const rows = [
  [64, 64, 64, 64, 64, 64, 64, 64],
  [89, 75, 50, 18, -18, -50, -75, -89],
  [83, 36, -36, -83, -83, -36, 36, 83],
  [75, -18, -89, -50, 50, 89, 18, -75],
  [64, -64, -64, 64, 64, -64, -64, 64],
  [50, -89, 18, 75, -75, -18, 89, -50],
  [36, -83, 83, -36, -36, 83, -83, 36],
  [18, -50, 75, -89, 89, -75, 50, -18],
]

export default matrixTransform(rows, { id: 'hevc-8' })
