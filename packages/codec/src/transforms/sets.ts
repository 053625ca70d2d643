/** The set from which each block takes its transform, for each axis. A set that both share is one array. */
export interface Sets<Item> {
  readonly down: readonly Item[]
  readonly across: readonly Item[]
}

/** Applies a function to every member, and keeps a shared set shared. */
export function mapSets<From, To>(sets: Sets<From>, map: (item: From, axis: keyof Sets<From>) => To): Sets<To> {
  const across = sets.across.map((item) => map(item, 'across'))
  return { across, down: sets.down === sets.across ? across : sets.down.map((item) => map(item, 'down')) }
}

/** The axes that have a set of their own. */
export function axesOf(sets: Sets<unknown>): (keyof Sets<unknown>)[] {
  return sets.down === sets.across ? ['across'] : ['across', 'down']
}
