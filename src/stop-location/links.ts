import { sumOf } from "../core/collections";
import { ptnOf } from "../core/files/ptn";
import type { Arc, Ptn, Stop } from "../core/model/ptn";

/** The way over the infrastructure from one stop to the next. */
export type Link = readonly Arc[];

export interface LinkedPtn {
  readonly ptn: Ptn;
  /** By edge index. */
  readonly links: readonly Link[];
}

/** The PTN on some nodes of the infrastructure. `linksFrom` finds the ways from a stop to its neighbours. */
export function ptnOnNodes(infrastructure: Ptn, nodes: Iterable<Stop>, linksFrom: (stop: Stop) => Link[]): LinkedPtn {
  const stops = [...nodes].sort((a, b) => a.id - b.id);
  const ids = new Map(stops.map((node, k) => [node, k + 1]));
  const idOf = (node: Stop): number => ids.get(node) ?? NaN;
  const endOf = (link: Link): Stop => link[link.length - 1].head;
  const links = stops.flatMap((stop) =>
    linksFrom(stop)
      .filter((link) => infrastructure.directed || stop.id < endOf(link).id)
      .sort((a, b) => a.length - b.length || endOf(a).id - endOf(b).id),
  );
  const edges = links.map((link, k) => ({
    id: k + 1,
    left: idOf(link[0].tail),
    right: idOf(endOf(link)),
    length: sumOf(link, (arc) => arc.edge.length),
    lower: sumOf(link, (arc) => arc.edge.lower),
    upper: sumOf(link, (arc) => arc.edge.upper),
  }));
  const rows = stops.map((node) => ({ ...node, id: idOf(node) }));
  return { ptn: ptnOf(rows, edges, infrastructure.properties), links };
}
