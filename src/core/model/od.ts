import { groupBy, sumOf } from "../collections";

/** A settlement or another place where trips begin and end. Its coordinates are in the units of the stops'. */
export interface DemandPoint {
  readonly id: number;
  readonly shortName: string;
  readonly longName: string;
  readonly x: number;
  readonly y: number;
  /** The trips per period that begin here. */
  readonly demand: number;
}

/** Passengers per period between two stops, given by id. */
export interface OdPair {
  readonly origin: number;
  readonly destination: number;
  readonly passengers: number;
}

/** Demand between stops. Only pairs with passengers are kept, and they name stops by id, so no PTN is needed. */
export class OdMatrix {
  /** The sum of all entries, those on the diagonal included. */
  readonly total: number;
  private travelling?: readonly OdPair[];
  private groups?: ReadonlyMap<number, readonly OdPair[]>;
  private lookup?: Map<number, Map<number, number>>;

  /** @param entries at most one per pair */
  constructor(readonly entries: readonly OdPair[]) {
    this.total = entries.reduce((total, pair) => total + pair.passengers, 0);
  }

  /** The matrix in which trips between the same two stops are added up. */
  static summing(trips: Iterable<OdPair>): OdMatrix {
    const byPair = groupBy(trips, (trip) => `${trip.origin} ${trip.destination}`);
    return new OdMatrix(
      Array.from(byPair.values(), (same) => {
        const [{ origin, destination }] = same;
        return { origin, destination, passengers: sumOf(same, (trip) => trip.passengers) };
      }),
    );
  }

  /** The matrix in which, of several entries for the same two stops, the last counts. */
  static lastOfEach(entries: readonly OdPair[]): OdMatrix {
    return new OdMatrix([...new Map(entries.map((pair) => [`${pair.origin} ${pair.destination}`, pair])).values()]);
  }

  /** The pairs with passengers and different ends, in file order. */
  get pairs(): readonly OdPair[] {
    return (this.travelling ??= this.entries.filter((pair) => pair.passengers > 0 && pair.origin !== pair.destination));
  }

  /** The same pairs by origin. */
  get byOrigin(): ReadonlyMap<number, readonly OdPair[]> {
    return (this.groups ??= groupBy(this.pairs, (pair) => pair.origin));
  }

  get(origin: number, destination: number): number {
    this.lookup ??= new Map(
      Array.from(
        groupBy(this.entries, (pair) => pair.origin),
        ([from, pairs]) => [from, new Map(pairs.map((pair) => [pair.destination, pair.passengers]))],
      ),
    );
    return this.lookup.get(origin)?.get(destination) ?? 0;
  }
}
