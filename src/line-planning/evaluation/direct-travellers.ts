import type { TravelTimes } from "../../core/config/time-model";
import { forEachOrigin } from "../../core/graph/od-routing";
import { directionsOf, type Line, type Route } from "../../core/model/line";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn } from "../../core/model/ptn";

/** The demand of each pair for which some line runs along a shortest path. `times` must close unserved edges. */
export function directDemands(ptn: Ptn, od: OdMatrix, lines: readonly Line[], times: TravelTimes): number[] {
  const boardings = ptn.stops.map((): { route: Route; position: number }[] => []);
  for (const route of lines.flatMap((line) => directionsOf(line, ptn))) {
    route.stops.forEach((stop, position) => boardings[stop.index].push({ route, position }));
  }

  const paths = ptn.shortestPaths((edge) => times.drive(edge) + times.dwell);
  const direct: number[] = [];
  forEachOrigin(ptn, od, paths, (origin, demands) => {
    const reachedDirectly = new Uint8Array(ptn.stops.length);
    for (const { route, position } of boardings[origin.index]) {
      let time = 0;
      for (let k = position; k < route.edges.length; k++) {
        time += times.drive(route.edges[k]) + times.dwell;
        const stop = route.stops[k + 1].index;
        if (time <= paths.distance[stop] + 1e-9) reachedDirectly[stop] = 1;
      }
    }
    for (const { destination, passengers } of demands) if (reachedDirectly[destination.index]) direct.push(passengers);
  });
  return direct;
}
