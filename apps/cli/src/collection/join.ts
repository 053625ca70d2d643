import { isDeepStrictEqual } from 'node:util'
import { concerning, dataError } from '../failure'
import { nameOf, readBytes } from '../files/input'
import { SHARD_FORMAT, unpack, type Shard } from './shard'
import type { Outcome } from './task'

/** A shard, and the file that it came from. */
export interface NamedShard extends Shard {
  name: string
}

/** Reads the JSON that `compare --shard` printed. */
export function readShard(file: string): Promise<NamedShard> {
  const name = nameOf(file)
  return concerning(name, async () => {
    const text = Buffer.from(await readBytes(file))
    if (text.length === 0) throw dataError('The file is empty; the job that was to write it may have failed.')
    const { shard } = Object(parse(text))
    if (!shard) throw dataError('This is not a shard. Make one with "flotkit compare --shard I/N --json".')
    if (shard.format > SHARD_FORMAT) throw dataError('This shard was made by a later release of flotkit.')
    if (!isWhole(shard)) throw dataError('The shard is damaged: a field is missing or of the wrong kind.')
    return { ...shard, name }
  })
}

function parse(bytes: Buffer): unknown {
  try {
    // PowerShell's ">" writes UTF-16.
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes))
  } catch {
    throw dataError('This is not whole JSON. It may have been cut short, or made without --json.')
  }
}

function isWhole({ format, index, count, settings, transforms, plugins, collection, outcomes }: Shard): boolean {
  return (
    format === SHARD_FORMAT &&
    [index, count, collection?.files].every(Number.isInteger) &&
    index >= 1 &&
    index <= count &&
    count <= 1e6 &&
    Object(settings) === settings &&
    [transforms, plugins, outcomes].every(Array.isArray) &&
    outcomes.every((entry) => Number.isInteger(entry?.place) && typeof entry.packed === 'string') &&
    // Dealing gives each shard a known number of files.
    outcomes.length === Math.ceil((collection.files - index + 1) / count)
  )
}

/** Refuses shards that are not different parts of one run, and gives the numbers of those that are missing. */
export function checkShards(shards: NamedShard[]): number[] {
  const [first] = shards
  const byIndex = new Map<number, NamedShard>()
  for (const shard of shards) {
    const both = `${first.name} and ${shard.name}`
    const setting = differingSetting(first, shard)
    if (setting) throw dataError(`The settings of ${both} differ: ${setting}.`)
    if (shard.count !== first.count) {
      throw dataError(
        `${both} split the files differently, in ${first.count} and in ${shard.count}, so they may overlap.`,
      )
    }
    if (!isDeepStrictEqual(shard.collection, first.collection)) {
      const sizes = `${first.collection.files} and ${shard.collection.files} files`
      throw dataError(`${both} are shards of different collections (of ${sizes}), so they may overlap.`)
    }
    const twin = byIndex.get(shard.index)
    if (twin) throw dataError(`${twin.name} and ${shard.name} overlap: both are shard ${shard.index}/${shard.count}.`)
    byIndex.set(shard.index, shard)
  }
  return Array.from({ length: first.count }, (_, at) => at + 1).filter((index) => !byIndex.has(index))
}

function differingSetting(one: Shard, other: Shard): string | undefined {
  const flat = ({ settings: { rate, ...settings }, transforms }: Shard): Record<string, unknown> => ({
    ...settings,
    ...rate,
    transform: transforms,
  })
  const [these, those] = [flat(one), flat(other)]
  const key = Object.keys({ ...these, ...those }).find((name) => !isDeepStrictEqual(these[name], those[name]))
  if (key === undefined)
    return isDeepStrictEqual(one.plugins, other.plugins) ? undefined : 'their plugins are not the same'
  const shown = (value: unknown): string =>
    value === undefined ? 'not given' : [value].flat().join(key === 'block' ? 'x' : ',')
  const flag = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
  return `--${flag} is ${shown(these[key])} in one and ${shown(those[key])} in the other`
}

/** The outcomes of all the shards in the order of the whole run. Each is unpacked only when its turn comes. */
export function* outcomesOf(shards: NamedShard[]): Iterable<Outcome> {
  const entries = shards.flatMap(({ name, index, outcomes }) => outcomes.map((entry) => ({ name, index, ...entry })))
  for (const { name, packed } of entries.sort((a, b) => a.place - b.place || a.index - b.index)) {
    let outcome: Outcome
    try {
      outcome = unpack(packed)
    } catch {
      throw dataError(`${name}: The shard is damaged: one of its results cannot be unpacked.`)
    }
    yield outcome
  }
}
