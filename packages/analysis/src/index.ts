export { flattened, isPair, type BlockTransform, type Flattened, type Pair } from './blocks/block-transform'
export { PREDICTORS, type Predictor } from './blocks/predictors'
export { residual, type Residual } from './blocks/residual'
export type { SampleSource, SignalSamples } from './blocks/storage'
export type { Block, Layout } from './blocks/tiling'
export { approximate, type Approximation } from './compaction/approximate'
export { coefficientsForEnergy, cumulativeEnergy } from './compaction/energy'
export { flatLeak, type FlatLeakOptions } from './compaction/flat-leak'
export { coefficientMagnitudes, type Magnitudes } from './compaction/magnitudes'
export { msae, msaeCurve } from './compaction/msae'
export { zeroedCount, type CompactionOptions, type Selection } from './compaction/selection'
export { ar1, type Ar1Options, type Known } from './covariance/ar1'
export { deviation, distanceFrom, type Distance } from './covariance/closeness'
export { codingGain, distanceToKlt, kltGain, transformEfficiency, type GainOptions } from './covariance/gain'
export type { Covariance } from './covariance/matrix'
export {
  blockStatistics,
  covariance,
  mergeBlockStatistics,
  type BlockStatistics,
  type CovarianceOptions,
} from './covariance/measure'
export { matrixTransform, type MatrixOptions } from './matrix-transform'
export { allPairs, findTransform, separable } from './pairs'
export { meanNote } from './presentation/mean-note'
export { decibels, meanSquaredError, psnr, snr } from './quality'
export type { Samples } from './signal'
export { decayOrder } from './smoothness/decay'
export { endEffects, type EndEffect, type EndEffects, type Roughness } from './smoothness/ends'
export { choiceMap, type ChoiceMap } from './study/choice'
export { compare, type CompareOptions } from './study/compare'
export type { Gap } from './study/gap'
export { mergeStudies, restrictStudy } from './study/merge'
export type { StudySignal } from './study/one-signal'
export { rankByError } from './study/rank'
export type { ChoiceMember, Result, Skipped, Study } from './study/study'

// Internal: shared with the apps, and free to change.
export { colourOf } from './presentation/colours'
