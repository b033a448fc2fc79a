import type { Limit } from "../../core/limits";
import type { Line, Route } from "../../core/model/line";
import type { Arc, Ptn, Stop } from "../../core/model/ptn";
import { numbered, routeOver } from "../route-set";

/** A search that lists few paths can still wander for ever, so this many of its steps count as one path. */
const STEPS_PER_PATH = 200;

/** Visits all simple paths between two different terminals. An undirected one starts at the terminal of smaller id. */
function forEachPath(
  ptn: Ptn,
  terminals: ReadonlySet<Stop>,
  limit?: Limit,
  visit?: (path: readonly Arc[]) => void,
): void {
  const arcsFrom = ptn.stops.map((stop) => ptn.arcsFrom(stop));
  const visited = new Uint8Array(ptn.stops.length);
  const path: Arc[] = [];
  let [found, steps] = [0, 0];
  const walk = (first: Stop, stop: Stop): void => {
    if (terminals.has(stop) && stop !== first && (ptn.directed || first.id < stop.id)) {
      found++;
      visit?.(path);
    }
    limit?.(Math.max(found, ++steps / STEPS_PER_PATH));
    visited[stop.index] = 1;
    for (const arc of arcsFrom[stop.index]) {
      if (visited[arc.head.index]) continue;
      path.push(arc);
      walk(first, arc.head);
      path.pop();
    }
    visited[stop.index] = 0;
  };
  for (const terminal of terminals) walk(terminal, terminal);
}

/** Every simple path between two terminals as a line. */
export function terminalPool(ptn: Ptn, terminals: ReadonlySet<Stop>, limit?: Limit): Line[] {
  // They are counted first: long paths would fill the memory before there are too many of them.
  if (limit) forEachPath(ptn, terminals, limit);
  const routes: Route[] = [];
  forEachPath(ptn, terminals, undefined, (path) => routes.push(routeOver(path)));
  return numbered(ptn, routes);
}
