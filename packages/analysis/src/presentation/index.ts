// What the command and the studio both say and draw. All of it is internal, and free to change.

export { isClearlyLess } from '../study/rank'
export { describeBound, FAIR_BLOCKS_PER_DIMENSION } from './bound-note'
export { describeGaps } from './gap-notes'
export { isOnJpegGrid, JPEG_SIDE } from './jpeg-grid'
export { spreadLabels } from './labels'
export { listed } from './listed'
export { matrixId } from './matrix-id'
export { describePrediction } from './prediction-words'
