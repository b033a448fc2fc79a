import { groupBy, sumOf } from "../collections";

/** Passengers per period between two stops, given by id. */
export interface OdPair {
  readonly origin: number;
  readonly destination: number;
  readonly passengers: number;
}

/** Demand between stops. Only pairs with passengers are kept, and they name stops by id, so no PTN is needed. */
export class OdMatrix {
  /** The pairs with passengers and different ends, in file order. */
  readonly pairs: readonly OdPair[];
  /** The same pairs by origin. */
  readonly byOrigin: ReadonlyMap<number, readonly OdPair[]>;
  /** The sum of all entries, those on the diagonal included. */
  readonly total: number;
  private lookup?: Map<number, Map<number, number>>;

  /** @param entries at most one per pair */
  constructor(readonly entries: readonly OdPair[]) {
    this.pairs = entries.filter((pair) => pair.passengers > 0 && pair.origin !== pair.destination);
    this.byOrigin = groupBy(this.pairs, (pair) => pair.origin);
    this.total = sumOf(entries, (pair) => pair.passengers);
  }

  get(origin: number, destination: number): number {
    this.lookup ??= new Map(
      Array.from(groupBy(this.entries, (pair) => pair.origin), ([from, pairs]) => [
        from,
        new Map(pairs.map((pair) => [pair.destination, pair.passengers])),
      ]),
    );
    return this.lookup.get(origin)?.get(destination) ?? 0;
  }
}
