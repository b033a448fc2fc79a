import { getOrCreate, minBy, sumOf } from "../../core/collections";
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
  usable: (edge: Edge) => boolean,
  restricted: TurnTest,
): Map<Stop, Link> {
  const links = new Map<Stop, Link>();
  const seen = new Set([source]);
  // The nodes at one number of edges from the source. One way is kept for each last edge, which decides the open turns.
  let level = new Map<Stop, Link[]>([[source, [[]]]]);
  while ([...level.values()].some((ways) => ways.length > 0)) {
    const next = new Map<Stop, Link[]>();
    for (const [node, ways] of level) {
      for (const arc of network.arcsFrom(node)) {
        if (seen.has(arc.head) || !usable(arc.edge)) continue;
        const onward = getOrCreate(next, arc.head, () => []);
        const way = fastest(ways.filter((way) => way.length === 0 || !restricted(way[way.length - 1].edge, arc.edge)));
        if (way) onward.push([...way, arc]);
      }
    }
    for (const [node, ways] of next) {
      seen.add(node);
      if (!possibleStops.has(node)) continue;
      // Ways end at a stop, but the search goes on: it tells which nodes are nearer over that stop.
      const link = fastest(ways.splice(0));
      if (link) links.set(node, link);
    }
    level = next;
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
  const anyEdge = (): boolean => true;
  const allowedEdges = (edge: Edge): boolean => !forbidden.has(edge);
  const linked = ptnOnNodes(network, possibleStops, (stop) => {
    // Where both searches reach a stop, the later one, which avoids forbidden edges, stands.
    const found = [anyEdge, allowedEdges].flatMap((usable) => [...directLinks(nodes, stop, usable, restricted)]);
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
