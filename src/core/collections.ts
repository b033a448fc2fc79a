import { errors } from "./errors";

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function sumOf<T>(items: Iterable<T>, value: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** -Infinity if there are no items. Unlike `Math.max(...items)`, it takes any number of them. */
export function maxOf<T>(items: Iterable<T>, value: (item: T) => number): number {
  let largest = -Infinity;
  for (const item of items) largest = Math.max(largest, value(item));
  return largest;
}

/** Infinity if there are no items. */
export function minOf<T>(items: Iterable<T>, value: (item: T) => number): number {
  return -maxOf(items, (item) => -value(item));
}

/** The first item of least value. */
export function minBy<T>(items: Iterable<T>, value: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const candidate = value(item);
    if (best === undefined || candidate < least) [best, least] = [item, candidate];
  }
  return best;
}

export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

/** Groups and their members keep the order of first occurrence. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Finds items by the id that they have in files. */
export class IdIndex<T extends { readonly id: number }> {
  private readonly items = new Map<number, T>();

  /** @param kind what the items are called in error messages, such as "Stop" */
  constructor(
    private readonly kind: string,
    items: Iterable<T> = [],
  ) {
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.items.size;
  }

  add(item: T): T {
    if (this.items.has(item.id)) throw errors.invalidInput(`${this.kind} ${item.id} is listed twice.`);
    this.items.set(item.id, item);
    return item;
  }

  find(id: number): T | undefined {
    return this.items.get(id);
  }

  /** Fails with error D3 for an unknown id. */
  get(id: number): T {
    const item = this.items.get(id);
    if (!item) throw errors.indexNotFound(this.kind, id);
    return item;
  }
}
