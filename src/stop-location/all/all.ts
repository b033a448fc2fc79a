import { getOrCreate, minBy, sumOf } from "../../core/collections";
import type { Dijkstra } from "../../core/graph/dijkstra";
import type { Nodes } from "../../core/model/infrastructure";
import type { Arc, Edge, Ptn, Stop } from "../../core/model/ptn";
import { type Turn, turnTest, type TurnTest } from "../../core/model/turns";
import { type Link, type LinkedPtn, ptnOnNodes } from "../links";

export interface Restrictions {
  readonly forbiddenEdges: readonly Edge[];
  readonly turns: readonly Turn[];
}

const fastest = (links: readonly Link[]): Link | undefined =>
  minBy(links, (link) => sumOf(link, (arc) => arc.edge.lower));

/** For each stop that a path with the fewest edges reaches without another stop or a restricted turn, such a path. */
function directLinks(
  { network, possibleStops }: Nodes,
  source: Stop,
  hops: Dijkstra,
  restricted: TurnTest,
): Map<Stop, Link> {
  const { distance, cost, reached } = hops.from(source.index);
  // One way is kept for each last edge, since that decides which turns are open.
  const waysTo = new Map<Stop, Link[]>([[source, [[]]]]);
  const links = new Map<Stop, Link>();
  for (const index of reached) {
    const node = network.stops[index];
    const ways = waysTo.get(node);
    if (!ways) continue;
    if (node !== source && possibleStops.has(node)) {
      links.set(node, fastest(ways) ?? []);
      continue;
    }
    for (const arc of network.arcsFrom(node)) {
      if (distance[index] + cost[arc.index] !== distance[arc.head.index]) continue;
      const way = fastest(ways.filter((way) => way.length === 0 || !restricted(way[way.length - 1].edge, arc.edge)));
      if (way) getOrCreate(waysTo, arc.head, () => []).push([...way, arc]);
    }
  }
  return links;
}

/** The turns of the PTN at which the infrastructure has a restricted one. */
function turnsOf({ ptn, links }: LinkedPtn, restricted: TurnTest): Turn[] {
  const edgeAt = (stop: Stop, { edge }: Arc): Edge => {
    const link = links[edge.index];
    return link[stop === edge.left ? 0 : link.length - 1].edge;
  };
  return ptn.arcs.flatMap((into) =>
    ptn
      .arcsFrom(into.head)
      .filter((out) => out.edge !== into.edge && restricted(edgeAt(into.head, into), edgeAt(into.head, out)))
      .map((out): Turn => [into.edge, out.edge]),
  );
}

/** The PTN with a stop wherever one is possible, and the infrastructure's restrictions in its terms. */
export function allStops(nodes: Nodes, { forbiddenEdges, turns }: Restrictions): Restrictions & { ptn: Ptn } {
  const { network, possibleStops } = nodes;
  const forbidden = new Set(forbiddenEdges);
  const restricted = turnTest(network, turns);
  const anyEdge = network.shortestPaths(() => 1);
  const allowedEdges = network.shortestPaths((edge) => (forbidden.has(edge) ? Infinity : 1));
  const linked = ptnOnNodes(network, possibleStops, (stop) => {
    // Where both searches reach a stop, the later one, which avoids forbidden edges, stands.
    const found = [anyEdge, allowedEdges].flatMap((hops) => [...directLinks(nodes, stop, hops, restricted)]);
    return [...new Map(found).values()];
  });
  const { ptn, links } = linked;
  return {
    ptn,
    forbiddenEdges: ptn.edges.filter((edge) => links[edge.index].some((arc) => forbidden.has(arc.edge))),
    // Like the infrastructure's file, the PTN's lists each turn in one direction only.
    turns: turnsOf(linked, turnTest({ edges: network.edges, directed: true }, turns)),
  };
}
