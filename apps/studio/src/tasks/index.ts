// Everything that the page can ask of a worker that computes.

export { basis } from './basis'
export { catalogue } from './catalogue'
export { choices } from './choices'
export { codeImage } from './code-image'
export { codeSound } from './code-sound'
export { derive } from './derive'
export { envelope } from './envelope'
export { openFlot } from './open-flot'
export { original, residualPicture } from './original'
export { reconstruct } from './reconstruct'
export { study } from './study'
export { verify } from './verify'
