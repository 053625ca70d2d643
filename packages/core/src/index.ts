export type { Backend, Precision } from '@flotkit/engine'
export { basisMatrix, isComplex } from './basis'
export type {
  Complex,
  Data,
  FloatArray,
  Integers,
  Like,
  Nested,
  Numbers,
  Output,
  PartLike,
  Returned,
  StridedView,
} from './data'
export { defineTransform, supportsLength } from './define'
export { frequencyOrder, periodicOrder } from './frequency-order'
export { powersOfTwo } from './lengths'
export { LIMITS } from './limits'
export type { AxesOptions, AxisOptions } from './one-shot'
export { lapEdge, unlapEdge } from './overlap'
export { plan } from './plan'
export type { Plan, PlanOptions } from './planning/types'
export { createRegistry, type Registry, type RegistryEntry } from './registry'
export type {
  ArrayAlgorithm,
  BasisRow,
  Boundary,
  ComplexTransform,
  Convention,
  End,
  Norm,
  Overlap,
  Plugin,
  RealTransform,
  StageRequest,
  Transform,
  TransformDefinition,
} from './transform'
export type { Check } from './verify/finding'
export { verifyTransform, type Failure, type Verification, type VerifyOptions } from './verify/verify-transform'

// Internal: shared with the other flotkit packages, and free to change.
export { BACKENDS, rangeError, typeError } from '@flotkit/engine'
export { checkChoice, checkInteger, checkIntegers, checkOptions, show } from './arguments'
export { remember } from './cache'
export { decibels } from './decibels'
export { checkTransform } from './define'
export { guardedTransforms } from './guard'
export { checkFits, isStridedView, readAnyInput, readInput, recycle, shapeOf } from './input'
export { taskOf } from './job'
export { checkLimit } from './limits'
export { mirrorIndex } from './mirror-index'
export { checkScaling, NORMS, rescaling, unscaledNorm } from './norm'
export { alongAxes, alongAxis, AXES_OPTIONS, AXIS_OPTIONS, oneShot, type OneShot } from './one-shot'
export { allocate, checkComplexOut, checkRealOut, nestLike } from './output'
export { readSlope, widestOverlap } from './overlap'
export { FORWARD, INVERSE } from './planning/direction'
export { checkRequest, type Request } from './planning/request'
export { Steps } from './planning/steps'
export type { PlannedRow, PlanResult } from './planning/types'
export { withRealForm } from './real-input'
export type { Staged } from './routes/stages'
export { checkAxes, linesAlong, product } from './shape'
export { spotCheck } from './spot-check'
