import type { Plugin, Transform } from '@flotkit/core'
import { dctPlugin } from '@flotkit/dct'
import { dftPlugin } from '@flotkit/dft'
import { dstPlugin } from '@flotkit/dst'
import { haarPlugin } from '@flotkit/haar'
import { hadamardPlugin } from '@flotkit/hadamard'
import { hartleyPlugin } from '@flotkit/hartley'
import { mdctPlugin } from '@flotkit/mdct'

/** The transforms that every command has. */
export const BUILT_IN: Plugin[] = [dctPlugin, dstPlugin, dftPlugin, haarPlugin, hadamardPlugin, hartleyPlugin]

/** Those that take part only when `-t` names them: a lapped transform answers another question than the rest. */
export const NAMED_ONLY: readonly Transform[] = mdctPlugin.transforms

/** The transform of the commands that take one. */
export const DEFAULT_TRANSFORM = 'dct-2'

// The KLT depends on data, so it is made when needed and has no place in the registry.
export { klt } from '@flotkit/klt'
