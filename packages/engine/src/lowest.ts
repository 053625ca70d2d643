/** The item with the lowest cost; the first of equals. */
export function lowest<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  if (items.length === 1) return items[0]
  const costs = items.map(cost)
  return items[costs.indexOf(costs.reduce((a, b) => Math.min(a, b)))]
}
