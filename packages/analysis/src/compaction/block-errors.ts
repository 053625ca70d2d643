import { blockOrder, type BlockTransform } from '../blocks/block-transform'
import { squareInto, type Parts, type Spectrum } from '../blocks/spectra'
import type { Tiling } from '../blocks/tiling'
import { errorsByInverting, needsInverting } from './inverting'
import type { Selection } from './selection'

/** How many coefficients each block loses, and which. */
export interface Cut {
  readonly by: Selection
  readonly zeroed: number
}

/**
 * A level to take off each block. A transform is linear, so the coefficients of what remains are X − level × U, where
 * U, `flat`, holds those of a block of ones. That spares a second transform.
 */
export interface Levels {
  readonly levels: Float64Array
  readonly flat: Parts
}

/** Gives the squared error of each block of a spectrum, which it may overwrite. */
export type BlockErrors = (spectrum: Spectrum, less?: Levels) => Float64Array

export function blockErrors(
  transform: BlockTransform,
  tiling: Tiling,
  { by, zeroed }: Cut,
  order = blockOrder(transform, tiling.block),
): BlockErrors {
  const dropped = lastPlaces(order, by === 'frequency' ? zeroed : 0)
  return (spectrum, less) => {
    const byParseval = !needsInverting(transform, spectrum)
    if (byParseval && by === 'frequency') return energiesAt(dropped, spectrum, less)
    if (less) subtractLevels(spectrum, less)
    if (byParseval) return smallestEnergies(spectrum, zeroed)
    return errorsByInverting(transform, tiling, spectrum, order, by)(zeroed)
  }
}

/** The last `count` places of an order, as they lie in memory, so that a large block is read straight through. */
function lastPlaces(order: Uint32Array, count: number): Uint32Array {
  const isLast = new Uint8Array(order.length)
  for (let rank = order.length - count; rank < order.length; rank++) isLast[order[rank]] = 1
  const places = new Uint32Array(count)
  for (let place = 0, found = 0; found < count; place++) if (isLast[place]) places[found++] = place
  return places
}

function energiesAt(places: Uint32Array, { parts, count }: Spectrum, less?: Levels): Float64Array {
  const energies = new Float64Array(count)
  parts.forEach((part, index) => {
    if (less) addSquaresLess(part, places, less.levels, less.flat[index], energies)
    else addSquares(part, places, energies)
  })
  return energies
}

/** This loop and the next take two blocks at a time, so that each place is looked up once and no sum waits for another. */
function addSquares(values: Float64Array, places: Uint32Array, sums: Float64Array): void {
  const size = values.length / sums.length
  for (let block = 0; block < sums.length; block += 2) {
    const next = Math.min(block + 1, sums.length - 1)
    let first = sums[block]
    let second = sums[next]
    for (let i = 0, start = block * size, nextStart = next * size; i < places.length; i++) {
      const k = places[i]
      first += values[start + k] * values[start + k]
      second += values[nextStart + k] * values[nextStart + k]
    }
    sums[block] = first
    sums[next] = second
  }
}

function addSquaresLess(
  values: Float64Array,
  places: Uint32Array,
  levels: Float64Array,
  flat: Float64Array,
  sums: Float64Array,
): void {
  const size = flat.length
  for (let block = 0; block < sums.length; block += 2) {
    const next = Math.min(block + 1, sums.length - 1)
    const level = levels[block]
    const nextLevel = levels[next]
    let first = sums[block]
    let second = sums[next]
    for (let i = 0, start = block * size, nextStart = next * size; i < places.length; i++) {
      const k = places[i]
      const value = values[start + k] - level * flat[k]
      const nextValue = values[nextStart + k] - nextLevel * flat[k]
      first += value * value
      second += nextValue * nextValue
    }
    sums[block] = first
    sums[next] = second
  }
}

function subtractLevels({ parts }: Spectrum, { levels, flat }: Levels): void {
  parts.forEach((part, index) => {
    const ones = flat[index]
    for (let block = 0, at = 0; block < levels.length; block++) {
      for (let k = 0; k < ones.length; k++) part[at++] -= levels[block] * ones[k]
    }
  })
}

function smallestEnergies({ parts, count }: Spectrum, zeroed: number): Float64Array {
  const energies = new Float64Array(parts[0].length / count)
  return new Float64Array(count).map((_, block) => {
    squareInto(parts, block * energies.length, energies)
    moveSmallestFirst(energies, zeroed)
    let sum = 0
    for (let k = 0; k < zeroed; k++) sum += energies[k]
    return sum
  })
}

/** Hoare's selection. One count needs no order among the smallest, and this is several times faster than sorting. */
function moveSmallestFirst(values: Float64Array, count: number): void {
  let low = 0
  let high = values.length - 1
  while (low < count && count <= high) {
    const pivot = values[(low + high) >>> 1]
    let up = low
    let down = high
    while (up <= down) {
      while (values[up] < pivot) up++
      while (values[down] > pivot) down--
      if (up > down) break
      const swapped = values[up]
      values[up++] = values[down]
      values[down--] = swapped
    }
    if (count <= down) high = down
    else low = up
  }
}
