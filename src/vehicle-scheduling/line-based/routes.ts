import { ceilTolerantly } from "../../core/arithmetic";
import { getOrCreate, groupBy, range, sumOf } from "../../core/collections";
import { Digraph } from "../../core/graph/digraph";
import { Dijkstra } from "../../core/graph/dijkstra";
import { type ConceptLine, directionsOf, operated, type PoolLine } from "../../core/model/line";
import type { Ptn } from "../../core/model/ptn";

/** A drive between two terminals, given by stop index. Its length counts as minutes. */
export interface Drive {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** One run of a line in one direction. */
export interface LineRun extends Drive {
  readonly line: number;
  readonly forward: boolean;
}

export interface LineBasedInstance {
  readonly runs: readonly LineRun[];
  readonly distance: (from: number, to: number) => number;
  /** In minutes. */
  readonly period: number;
}

/** Runs that vehicles serve in turn, round and round. */
export interface VehicleRoute {
  readonly runs: readonly LineRun[];
  readonly emptyLength: number;
  readonly vehicles: number;
}

export function lineBasedInstance(
  ptn: Ptn,
  concept: readonly (ConceptLine & PoolLine)[],
  { period, regardFrequencies }: { period: number; regardFrequencies: boolean },
): LineBasedInstance {
  const runs = operated(concept).flatMap(({ id, length, frequency, ...line }) =>
    directionsOf(line, ptn).flatMap(({ stops }, direction) =>
      range(regardFrequencies ? frequency : 1).map((): LineRun => {
        return { line: id, forward: direction === 0, from: stops[0].index, to: stops[stops.length - 1].index, length };
      }),
    ),
  );
  // Empty vehicles may use an edge in either direction.
  const arcs = ptn.edges.flatMap(({ left, right, length }) => [
    { tail: left, head: right, length },
    { tail: right, head: left, length },
  ]);
  const paths = new Dijkstra(
    Digraph.of(ptn.stops.length, arcs),
    Float64Array.from(arcs, (arc) => arc.length),
  );
  const byOrigin = new Map<number, Float64Array>();
  return {
    runs,
    period,
    distance: (from, to) => getOrCreate(byOrigin, from, () => paths.from(from).distance.slice())[to],
  };
}

/**
 * The routes over the runs and some empty drives, which together must leave each terminal as often as they reach it.
 * Joining two routes at a common terminal never costs a vehicle, so each connected part becomes one Euler tour.
 */
export function routesOver(
  { runs, distance, period }: LineBasedInstance,
  emptyDrives: readonly Drive[],
): VehicleRoute[] {
  const unused = groupBy<Drive | LineRun, number>([...runs, ...emptyDrives].reverse(), (drive) => drive.from);
  const tourFrom = (terminal: number): LineRun[] => {
    const [open, closed]: (Drive | LineRun)[][] = [[], []];
    for (;;) {
      const onward = unused.get(open.at(-1)?.to ?? terminal)?.pop();
      const drive = onward ?? open.pop();
      if (!drive) return closed.reverse().filter((part) => "line" in part);
      (onward ? open : closed).push(drive);
    }
  };
  return runs
    .map((run) => tourFrom(run.from))
    .filter((tour) => tour.length > 0)
    .map((tour) => {
      const emptyLength = sumOf(tour.entries(), ([k, run]) => distance(run.to, tour[(k + 1) % tour.length].from));
      const minutes = emptyLength + sumOf(tour, (run) => run.length);
      return { runs: tour, emptyLength, vehicles: ceilTolerantly(minutes / period) };
    });
}
