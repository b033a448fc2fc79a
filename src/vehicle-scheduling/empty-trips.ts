import { getOrCreate } from "../core/collections";
import type { Dijkstra } from "../core/graph/dijkstra";
import type { Ptn } from "../core/model/ptn";

/** The fastest way between two stops. Both values are Infinity if there is none. */
export interface EmptyTrip {
  readonly seconds: number;
  readonly kilometres: number;
}

/** Empty trips at the edges' lower bounds, computed per origin when first asked for. */
export class EmptyTrips {
  private readonly paths: Dijkstra;
  private readonly byOrigin = new Map<number, EmptyTrip[]>();

  constructor(
    private readonly ptn: Ptn,
    private readonly toSeconds: (time: number) => number,
  ) {
    this.paths = ptn.shortestPaths((edge) => edge.lower);
  }

  /** Takes stop ids. */
  between(from: number, to: number): EmptyTrip {
    return getOrCreate(this.byOrigin, from, () => this.search(from))[this.ptn.stopById.get(to).index];
  }

  private search(from: number): EmptyTrip[] {
    const { ptn } = this;
    const { reached, predecessor, distance } = this.paths.from(ptn.stopById.get(from).index);
    const trips = new Array<EmptyTrip>(ptn.stops.length).fill({ seconds: Infinity, kilometres: Infinity });
    for (const stop of reached) {
      const arc = predecessor[stop] < 0 ? undefined : ptn.arcs[predecessor[stop]];
      const kilometres = arc ? trips[arc.tail.index].kilometres + ptn.kilometres(arc.edge) : 0;
      trips[stop] = { seconds: this.toSeconds(distance[stop]), kilometres };
    }
    return trips;
  }
}
