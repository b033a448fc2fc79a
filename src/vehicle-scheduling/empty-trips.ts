import { getOrCreate } from "../core/collections";
import type { Dijkstra } from "../core/graph/dijkstra";
import type { Ptn } from "../core/model/ptn";

/** The fastest way between two stops. Both values are Infinity if there is none. */
export interface EmptyTrip {
  readonly seconds: number;
  readonly kilometres: number;
}

/** The empty trips from one stop, by the index of their end. */
type Outbound = Record<keyof EmptyTrip, Float64Array>;

/** Empty trips at the edges' lower bounds, computed per origin when first asked for. */
export class EmptyTrips {
  private readonly paths: Dijkstra;
  private readonly byOrigin = new Map<number, Outbound>();

  constructor(
    private readonly ptn: Ptn,
    private readonly toSeconds: (time: number) => number,
  ) {
    this.paths = ptn.shortestPaths((edge) => edge.lower);
  }

  /** Takes stop ids. */
  between(from: number, to: number): EmptyTrip {
    const { seconds, kilometres } = getOrCreate(this.byOrigin, from, () => this.search(from));
    const { index } = this.ptn.stopById.get(to);
    return { seconds: seconds[index], kilometres: kilometres[index] };
  }

  private search(from: number): Outbound {
    const { ptn } = this;
    const { reached, predecessor, distance } = this.paths.from(ptn.stopById.get(from).index);
    const kilometres = new Float64Array(ptn.stops.length).fill(Infinity);
    for (const stop of reached) {
      const arc = predecessor[stop] < 0 ? undefined : ptn.arcs[predecessor[stop]];
      kilometres[stop] = arc ? kilometres[arc.tail.index] + ptn.kilometres(arc.edge) : 0;
    }
    return { seconds: distance.map((time) => this.toSeconds(time)), kilometres };
  }
}
