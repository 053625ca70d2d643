// Every public name of every package. The API report fails if one is missing here, or if an internal one is present.

export * from '@flotkit/analysis'
export * from '@flotkit/codec'
export * from '@flotkit/dct'
export * from '@flotkit/dft'
export * from '@flotkit/dst'
export * from '@flotkit/haar'
export * from '@flotkit/hadamard'
export * from '@flotkit/hartley'
export * from '@flotkit/io'
export * from '@flotkit/klt'

export {
  basisMatrix,
  createRegistry,
  defineTransform,
  frequencyOrder,
  isComplex,
  LIMITS,
  periodicOrder,
  plan,
  powersOfTwo,
  supportsLength,
  verifyTransform,
} from '@flotkit/core'
export type {
  ArrayAlgorithm,
  AxesOptions,
  AxisOptions,
  Backend,
  BasisRow,
  Boundary,
  Check,
  Complex,
  ComplexTransform,
  Convention,
  Data,
  End,
  Failure,
  FloatArray,
  Integers,
  Like,
  Nested,
  Norm,
  Numbers,
  Output,
  PartLike,
  Plan,
  PlanOptions,
  Plugin,
  Precision,
  RealTransform,
  Registry,
  RegistryEntry,
  Returned,
  StageRequest,
  StridedView,
  Transform,
  TransformDefinition,
  Verification,
  VerifyOptions,
} from '@flotkit/core'

export { boundaryGeometry, boundaryTransform, extend, transformByExtension } from '@flotkit/extension'
export type { Derivation, Geometry, TypeNumber, TypeOptions } from '@flotkit/extension'

export {
  add,
  casFft,
  complexFft,
  complexSignal,
  matrixProduct,
  multiply,
  negate,
  realSignal,
  subtract,
  sweep,
  unitRoot,
  view,
} from '@flotkit/engine'
// The name `Signal` goes to the type of io.
export type { Recipe, Signal as StageSignal, Stage, SweepOptions, Value, View, Weights } from '@flotkit/engine'
