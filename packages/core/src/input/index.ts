export { isComplexData, isFloatArray, isStridedView, typedArrayKind } from './kinds'
export { checkFits, readAnyInput, readInput, recycle, shapeOf, type Input, type Nesting } from './read'
