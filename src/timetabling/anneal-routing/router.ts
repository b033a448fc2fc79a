import { groupBy, range } from "../../core/collections";
import { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import type { Timetable } from "../../core/model/ean";
import { slackAt } from "../pesp";
import type { RoutingProblem } from "./problem";

/** A route by the reduced activities whose slack it includes. */
export interface Path {
  readonly activities: readonly number[];
  readonly leastTime: number;
}

/** Passengers on fixed routes. Under any timetable, they need `leastTime` plus the slack weighted by `flow`. */
export interface Assignment {
  readonly flow: Float64Array;
  leastTime: number;
}

/** What is done with the shortest paths of the pairs that are not simply assigned. */
export interface PathCollector {
  wants(pair: number): boolean;
  /** Equal paths have equal keys. `trace` is valid during the call. */
  collect(pair: number, key: number, trace: () => Path): void;
}

/** Shortest paths for all OD pairs. */
export class Router {
  /** Roughly the nanoseconds that routing everybody takes. */
  readonly work: number;
  private readonly dijkstra: Dijkstra;
  private readonly pairsBySource: Map<number, number[]>;
  private readonly arriving: Float64Array;
  private readonly keyAt: Int32Array;

  constructor(private readonly problem: RoutingProblem) {
    const { vertexCount, tail, head, demands } = problem;
    this.dijkstra = new Dijkstra(new Digraph(vertexCount, tail, head), new Float64Array(tail.length));
    this.pairsBySource = groupBy(range(demands.length), (pair) => demands[pair].source);
    this.arriving = new Float64Array(vertexCount);
    this.keyAt = new Int32Array(vertexCount);
    this.work = this.pairsBySource.size * (100 * vertexCount + 4 * tail.length);
  }

  /**
   * Routes under a timetable of the reduced instance, or without any slack. Returns the assignment of the pairs that the
   * collector does not want, and the total time of all. Pairs without a connection are left out.
   */
  route(time?: Timetable, collector?: PathCollector): Assignment & { total: number } {
    const { dijkstra, arriving } = this;
    const { leastTime, activityOf, demands, reduction } = this.problem;
    activityOf.forEach((activity, arc) => {
      dijkstra.cost[arc] = leastTime[arc] + (time && activity >= 0 ? slackAt(reduction.pesp, time, activity) : 0);
    });
    const result = { flow: new Float64Array(reduction.pesp.tail.length), leastTime: 0, total: 0 };
    const arcFlow = new Float64Array(activityOf.length);
    for (const [source, pairs] of this.pairsBySource) {
      const { distance } = dijkstra.from(source);
      if (collector) this.computeKeys();
      for (const pair of pairs) {
        const { sink, passengers } = demands[pair];
        if (distance[sink] === Infinity) continue;
        result.total += passengers * distance[sink];
        if (collector?.wants(pair)) collector.collect(pair, this.keyAt[sink], () => this.trace(sink));
        else arriving[sink] += passengers;
      }
      dijkstra.load(arriving, arcFlow);
    }
    arcFlow.forEach((flow, arc) => {
      result.leastTime += flow * leastTime[arc];
      if (activityOf[arc] >= 0) result.flow[activityOf[arc]] += flow;
    });
    return result;
  }

  /** Hashes the reduced activities on the way to each vertex. A collision would only keep one path out of a pool. */
  private computeKeys(): void {
    const { keyAt } = this;
    const { reached, predecessor } = this.dijkstra;
    const { tail, activityOf, leastTime } = this.problem;
    keyAt[reached[0]] = 0;
    for (let k = 1; k < reached.length; k++) {
      const arc = predecessor[reached[k]];
      const key = Math.imul(keyAt[tail[arc]] ^ (activityOf[arc] + 1), 0x9e3779b1) + leastTime[arc];
      keyAt[reached[k]] = key ^ (key >>> 15);
    }
  }

  private trace(sink: number): Path {
    const { activityOf, leastTime } = this.problem;
    const path = { activities: [] as number[], leastTime: 0 };
    for (const arc of this.dijkstra.pathTo(sink)) {
      path.leastTime += leastTime[arc];
      if (activityOf[arc] >= 0) path.activities.push(activityOf[arc]);
    }
    return path;
  }
}
