// Paths for passengers who are not routed while the lines are still open.
import { groupBy, sumOf } from "../../core/collections";
import type { PeriodicActivity } from "../../core/model/ean";
import type { OdPair } from "../../core/model/od";
import type { Arc } from "../../core/model/ptn";
import type { BuiltEan } from "../../essentials/ean/build/network";
import type { LinePlanningInstance } from "../../line-planning/instance";
import type { FixedLoad } from "../problem";

export interface PtnPath {
  readonly arcs: readonly Arc[];
  readonly passengers: number;
}

/** The fastest paths at lower bounds, over the edges that the pool covers. */
export function ptnPaths(instance: LinePlanningInstance, pairs: readonly OdPair[]): PtnPath[] {
  const { ptn } = instance;
  const paths = ptn.shortestPaths((edge) => (instance.linesOn(edge).length > 0 ? edge.lower : Infinity));
  return [...groupBy(pairs, (pair) => pair.origin)].flatMap(([origin, leaving]) => {
    paths.from(ptn.stopById.get(origin).index);
    return leaving.map(({ destination, passengers }) => {
      return { passengers, arcs: paths.pathTo(ptn.stopById.get(destination).index).map((arc) => ptn.arcs[arc]) };
    });
  });
}

/** Each edge of a path loads its drives, and each stop on the way its waits or, at a transfer station, its changes. */
export function loadsAlong(
  ean: BuiltEan,
  paths: readonly PtnPath[],
  transferStations: ReadonlySet<number>,
): { loads: FixedLoad[]; changes: number } {
  const placeOf = ({ type, tail }: PeriodicActivity): string =>
    type === "drive" ? `drive ${tail.stop} ${ean.places[tail.index].edge.id}` : `${type} ${tail.stop}`;
  const visits = paths.flatMap(({ arcs, passengers }) => {
    const drives = arcs.map(({ tail, edge }) => `drive ${tail.id} ${edge.id}`);
    const stops = arcs.slice(1).map(({ tail }) => `${transferStations.has(tail.id) ? "change" : "wait"} ${tail.id}`);
    return [...drives, ...stops].map((place) => ({ place, passengers }));
  });
  const activitiesAt = groupBy(ean.activities, placeOf);
  const loads = Array.from(
    groupBy(visits, (visit) => visit.place),
    ([place, same]) => ({ activities: activitiesAt.get(place) ?? [], passengers: sumOf(same, (v) => v.passengers) }),
  );
  return { loads, changes: sumOf(visits, ({ place, passengers }) => (place.startsWith("change") ? passengers : 0)) };
}
