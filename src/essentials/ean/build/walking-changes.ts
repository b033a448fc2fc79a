import { getOrCreate } from "../../../core/collections";
import { Digraph } from "../../../core/graph/digraph";
import { Dijkstra } from "../../../core/graph/dijkstra";
import { type NewActivity, withActivities } from "../edit";
import type { WalkingGraph } from "../walking-graph";
import { type BuiltEan, type EanParameters, eventsByStop } from "./network";

/** Adds changes from every arrival to every departure at another stop within walking distance. */
export function withWalkingChanges(
  ean: BuiltEan,
  { arcs, stops, longestWalk }: WalkingGraph,
  { period, stopRules }: EanParameters,
): BuiltEan {
  const vertices = new Map<number, number>();
  const vertexOf = (node: number): number => getOrCreate(vertices, node, () => vertices.size);
  const open = stops
    .filter(({ stop }) => !stopRules?.get(stop)?.forbidsChanges)
    .map(({ stop, node }) => ({ stop, vertex: vertexOf(node) }));
  const tails = arcs.map((arc) => vertexOf(arc.from));
  const heads = arcs.map((arc) => vertexOf(arc.to));
  const times = Float64Array.from(arcs, (arc) => arc.time);
  const walks = new Dijkstra(new Digraph(vertices.size, tails, heads), times);

  const [arrivalsAt, departuresAt] = [eventsByStop(ean.events, "arrival"), eventsByStop(ean.events, "departure")];
  const changes: NewActivity[] = [];
  for (const from of open) {
    const { distance } = walks.from(from.vertex);
    for (const to of open) {
      const lower = distance[to.vertex];
      if (to === from || lower === Infinity || lower > longestWalk) continue;
      for (const tail of arrivalsAt.get(from.stop) ?? []) {
        for (const head of departuresAt.get(to.stop) ?? []) {
          changes.push({ type: "change", tail, head, lower, upper: lower + period - 1 });
        }
      }
    }
  }
  return withActivities(ean, changes);
}
