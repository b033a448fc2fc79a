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

/** Like `map`, but one item at a time, so that the rows of a large table never exist all at once. */
export function* mapLazily<T, Result>(items: readonly T[], convert: (item: T) => Result): Generator<Result> {
  for (let k = 0; k < items.length; k++) yield convert(items[k]);
}

export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

/** Groups and their members keep the order of first occurrence. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  Array.from(items).forEach((item) => {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  });
  return groups;
}

/** Finds items by the id that they have in files. */
export class IdIndex<T extends { readonly id: number }> {
  /** Ids nearly always count from 1 without gaps. Those go into the list, which is much cheaper than the map. */
  private readonly list: T[] = [];
  private readonly others = new Map<number, T>();

  /** @param kind what the items are called in error messages, such as "Stop" */
  constructor(
    private readonly kind: string,
    items: Iterable<T> = [],
  ) {
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.list.length + this.others.size;
  }

  add(item: T): T {
    if (this.find(item.id)) throw errors.invalidInput(`${this.kind} ${item.id} is listed twice.`);
    if (item.id === this.list.length + 1) this.list.push(item);
    else this.others.set(item.id, item);
    return item;
  }

  find(id: number): T | undefined {
    return id >= 1 && id <= this.list.length ? this.list[id - 1] : this.others.get(id);
  }

  /** Fails with error D3 for an unknown id. */
  get(id: number): T {
    const item = this.find(id);
    if (!item) throw errors.indexNotFound(this.kind, id);
    return item;
  }
}
