export { kernelsSource } from './source'

// For the tests, which must watch the same copy of the engine that they call.
export { plan } from '@flotkit/core'
export { dctType } from '@flotkit/dct'
export { fft, irfft, rfft } from '@flotkit/dft'
export { dstType } from '@flotkit/dst'
export { KERNELS } from '../../../packages/engine/src/js/kernels.generated'
export { signatureOf } from '../../../packages/engine/src/js/signature'
export { linkedLoops } from './linked-loops'
