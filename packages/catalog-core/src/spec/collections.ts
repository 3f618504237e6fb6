/** The value under a key, made and stored on first use. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/** Adds an item to the list under a key. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Hands out names that are unique, by numbering the ones that are asked for again. */
export function uniqueNames(separator: string, taken: Iterable<string> = []): (wanted: string) => string {
  const counts = new Map<string, number>([...taken].map((name) => [name, 1]));
  return (wanted) => {
    let name = wanted;
    while (counts.has(name)) {
      const count = (counts.get(wanted) ?? 1) + 1;
      counts.set(wanted, count);
      name = wanted + separator + count;
    }
    counts.set(name, 1);
    return name;
  };
}

export function listOf(value: string | string[] | undefined): string[] {
  return value === undefined ? [] : [value].flat();
}

export function firstOf<Item, Result>(nodes: Item[], read: (node: Item) => Result | undefined): Result | undefined {
  return nodes.map(read).find((result) => result !== undefined);
}

/** The items that some lead to, themselves included. */
export function reachableIn<Item>(graph: Map<Item, Item[]>, roots: Item[]): Item[] {
  const found = new Set(roots);
  for (const item of found) for (const next of graph.get(item) ?? []) found.add(next);
  return [...found];
}
