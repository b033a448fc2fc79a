import { errors } from "../../core/errors";
import type { Line, Route } from "../../core/model/line";
import type { Arc, Ptn, Stop } from "../../core/model/ptn";
import { numbered, routeOver } from "../route-set";

/** The paths of a meshed network grow exponentially. Beyond these counts, the search would end only with the memory. */
const MOST_LINES = 500_000;
const MOST_STEPS = 100_000_000;

/** All simple paths between two different terminals. An undirected one starts at the terminal of smaller id. */
export function terminalPool(ptn: Ptn, terminals: ReadonlySet<Stop>): Line[] {
  const arcsFrom = ptn.stops.map((stop) => ptn.arcsFrom(stop));
  const visited = new Uint8Array(ptn.stops.length);
  const [routes, path]: [Route[], Arc[]] = [[], []];
  let steps = 0;
  const walk = (first: Stop, stop: Stop): void => {
    if (terminals.has(stop) && stop !== first && (ptn.directed || first.id < stop.id)) routes.push(routeOver(path));
    if (routes.length > MOST_LINES || ++steps > MOST_STEPS) {
      throw errors
        .stoppedEarly("terminal-to-terminal")
        .explained("The network has too many paths to list. Use tree_based with lpool_restrict_terminals.");
    }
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
  return numbered(ptn, routes);
}
