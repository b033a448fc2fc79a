import { type EdgeRow, edgeRow, ptnOf } from "../../core/files/ptn";
import type { Ptn, Stop } from "../../core/model/ptn";
import type { Point } from "../coverage";
import { relevantPoints, tracksNear, tracksOf } from "./candidates";

const beyond = (edge: EdgeRow, stop: Stop): number => (edge.left === stop.id ? edge.right : edge.left);

/** The pairs of edges on which vehicles run through a stop between two neighbours. None at an end or a junction. */
function passagesThrough(stop: Stop, edges: readonly EdgeRow[], directed: boolean): (readonly [EdgeRow, EdgeRow])[] {
  const incident = edges.filter((edge) => edge.left === stop.id || edge.right === stop.id);
  const neighbours = new Set(incident.map((edge) => beyond(edge, stop)));
  if (neighbours.size !== 2 || neighbours.has(stop.id)) return [];
  if (!directed) return incident.length === 2 ? [[incident[0], incident[1]]] : [];
  const passages = incident
    .filter((into) => into.right === stop.id)
    .flatMap((into) =>
      incident.filter((out) => out.left === stop.id && out.right !== into.left).map((out) => [into, out] as const),
    );
  const used = passages.flat();
  return used.length === incident.length && new Set(used).size === used.length ? passages : [];
}

function contracted(ptn: Ptn, spared: ReadonlySet<Stop>): Ptn {
  let edges = ptn.edges.map(edgeRow);
  const stops: Stop[] = [];
  for (const stop of ptn.stops) {
    const passages = spared.has(stop) ? [] : passagesThrough(stop, edges, ptn.directed);
    if (passages.length === 0) stops.push(stop);
    for (const [into, out] of passages) {
      edges = edges.filter((edge) => edge !== into && edge !== out);
      edges.push({
        id: into.id,
        left: beyond(into, stop),
        right: beyond(out, stop),
        length: into.length + out.length,
        lower: into.lower + out.lower,
        upper: into.upper + out.upper,
      });
    }
  }
  return ptnOf(stops, edges, ptn.properties);
}

/**
 * Gives up the stops that are neither ends nor junctions, and joins their edges. The joined edge is straight, which can
 * take it out of a point's reach. The stops next to such a point stay.
 */
export function withoutThroughStops(ptn: Ptn, points: readonly Point[], radius: number): Ptn {
  const [tracks, relevant] = [tracksOf(ptn), relevantPoints(ptn, points, radius)];
  const spared = new Set<Stop>();
  for (;;) {
    const thinned = contracted(ptn, spared);
    const inReach = new Set(relevantPoints(thinned, relevant, radius));
    const lost = relevant.find((point) => !inReach.has(point));
    if (!lost) return thinned;
    const [{ left, right }] = tracksNear(lost, tracks, radius);
    spared.add(left).add(right);
  }
}
