import { MAX_MIXED_CHANNELS, TANGENT_UNIT, type Rotation } from '../channel-mix'
import { checkLimits } from '../check-media'
import type { Tiling } from '../layout/tiling'
import * as limits from '../limits'
import type { Format } from '../media'
import type { Sets } from '../transforms/sets'
import type { FieldReader, FieldWriter } from './bytes'
import { damaged } from './damaged'
import { readNamed, readSet, writeSet, type Member } from './members'
import { ALL_TOOLS, countPlanes, packTools, unpackTools, type Tools } from './tools'

/** The most rotations in a header. */
export const MAX_ROTATIONS = 64

const KINDS = ['image', 'sound'] as const
const ANY = 2 ** 32 - 1

/** All that a file says before its coefficients, but for the step. */
export interface FileHeader extends Sets<Member> {
  readonly version: number
  readonly format: Format
  readonly tools: Tools
  /** How far below its peak the colours of an image end. */
  readonly headroom: number
  readonly tiling: Tiling
  /** For an image, the value taken from each transformed channel before all else. Empty for sound. */
  readonly offsets: readonly number[]
  readonly rotations: readonly Rotation[]
}

/** Writes what `readHeaderFields` reads, in the newest version. */
export function writeHeaderFields(fields: FieldWriter, header: FileHeader): void {
  const { format, tiling, rotations } = header
  const write = (...values: number[]): void => values.forEach((value) => fields.integer(value))
  write(KINDS.indexOf(format.kind))
  if (format.kind === 'image') write(format.width, format.height, format.channels, format.peak, header.headroom)
  else write(format.sampleRate, format.frames, format.channels, format.bitDepth ?? 0, (format.channelMask ?? -1) + 1)
  write(packTools(header.tools))
  writeSet(fields, header.across)
  if (format.kind === 'image') writeSet(fields, header.down === header.across ? [] : header.down)
  write(tiling.width, tiling.depthX)
  if (format.kind === 'image') write(tiling.height, tiling.depthY, ...header.offsets)
  write(rotations.length)
  for (const { first, second, tangent } of rotations) write(MAX_MIXED_CHANNELS * first + second, tangent + TANGENT_UNIT)
}

/** Reads a header and checks every field. */
export function readHeaderFields(fields: FieldReader, version: number): FileHeader {
  // Version 1 lacks some fields, and is version 2 with all of those at 0.
  const since2 = (name: string, max: number): number => (version < 2 ? 0 : fields.integer(name, 0, max))
  let format = readFormat(fields)
  checkLimits(format)
  const image = format.kind === 'image'
  const peak = format.kind === 'image' ? format.peak : 0
  const headroom = image ? since2('headroom', peak - 1) : 0
  const mask = image ? 0 : since2('channel mask', ANY + 1)
  if (format.kind === 'sound' && mask > 0) format = { ...format, channelMask: mask - 1 }
  const tools = unpackTools(since2('tools', ALL_TOOLS), format)
  const across = version < 2 ? [readNamed(fields)] : readSet(fields, 1)
  const ownDown = image && version >= 2 ? readSet(fields, 0) : []

  const [width, depthX] = readSide(fields, 'width')
  const [height, depthY] = image ? readSide(fields, 'height') : [1, 0]
  if (width * height < 2 || width * height > limits.MAX_BLOCK_AREA) throw damaged(`a tile is ${height}×${width}`)
  const planes = countPlanes(format, tools)
  const offsets = Array.from({ length: image ? planes : 0 }, () => fields.integer('offset', 0, peak))

  const count = fields.integer('number of rotations', 0, MAX_ROTATIONS)
  const rotations = Array.from({ length: count }, () => readRotation(fields, planes))
  const tiling = { height, width, depthY, depthX }
  const down = ownDown.length > 0 ? ownDown : across
  return { version, format, tools, headroom, down, across, tiling, offsets, rotations }
}

function readFormat(fields: FieldReader): Format {
  const kind = KINDS[fields.integer('kind', 0, KINDS.length - 1)]
  if (kind === 'image') {
    return {
      kind,
      width: fields.integer('width', 1, ANY),
      height: fields.integer('height', 1, ANY),
      channels: fields.integer('number of channels', 1, limits.MAX_IMAGE_CHANNELS),
      peak: fields.integer('peak', 1, 65535),
    }
  }
  const sampleRate = fields.integer('sample rate', 1, ANY)
  const frames = fields.integer('number of frames', 0, ANY)
  const channels = fields.integer('number of channels', 1, limits.MAX_SOUND_CHANNELS)
  const bitDepth = fields.integer('bit depth', 0, 32)
  if (bitDepth === 1) throw damaged('the bit depth is 1')
  return { kind, sampleRate, frames, channels, ...(bitDepth > 0 && { bitDepth }) }
}

function readSide(fields: FieldReader, name: string): [side: number, depth: number] {
  const side = fields.integer(`tile ${name}`, 1, limits.MAX_BLOCK_SIDE)
  const depth = fields.integer(`depth of the tile ${name}`, 0, limits.MAX_DEPTH)
  if (depth > 0 && (side % 2 ** depth !== 0 || side >> depth < 2)) {
    throw damaged(`a tile ${name} of ${side} cannot be halved ${depth} times`)
  }
  return [side, depth]
}

function readRotation(fields: FieldReader, channels: number): Rotation {
  const pair = fields.integer('pair of a rotation', 0, MAX_MIXED_CHANNELS ** 2 - 1)
  const [first, second] = [Math.floor(pair / MAX_MIXED_CHANNELS), pair % MAX_MIXED_CHANNELS]
  if (first >= second || second >= channels) throw damaged(`it rotates channels ${first} and ${second} of ${channels}`)
  return { first, second, tangent: fields.integer('angle of a rotation', 0, 2 * TANGENT_UNIT) - TANGENT_UNIT }
}
