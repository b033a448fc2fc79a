import { type EdgeRow, ptnOf } from "../../core/files/ptn";
import type { Edge, Ptn, Stop } from "../../core/model/ptn";
import type { Candidate } from "./candidates";
import { alongTracks } from "./covering";

/**
 * The network with new stops, numbered anew from 1. An edge that gets stops is replaced by its parts, which come after
 * all whole edges. They share its length, and each keeps its time bounds.
 */
export function withNewStops(ptn: Ptn, chosen: readonly Candidate[], namePrefix: string): Ptn {
  const added = chosen
    .toSorted((a, b) => a.number - b.number)
    .map((candidate, k) => ({ candidate, id: ptn.stops.length + k + 1 }));
  const newIds = new Map(added.map(({ candidate, id }) => [candidate, id]));
  const idOf = (place: Stop | Candidate): number => ("index" in place ? place.index + 1 : (newIds.get(place) ?? NaN));

  function partsOf(edge: Edge, inner: readonly Candidate[]): Omit<EdgeRow, "id">[] {
    const forward = inner.length === 0 || inner[0].track.left === edge.left;
    const ordered = forward ? inner : inner.toReversed();
    const ids = [edge.left, ...ordered, edge.right].map(idOf);
    const positions = [0, ...ordered.map(({ position }) => (forward ? position : 1 - position)), 1];
    return ids.slice(1).map((right, k) => {
      const length = edge.length * (positions[k + 1] - positions[k]);
      return { left: ids[k], right, length, lower: edge.lower, upper: edge.upper };
    });
  }

  const split = new Map(alongTracks(chosen).flatMap((inner) => inner[0].track.edges.map((edge) => [edge, inner])));
  const edges = [...ptn.edges.filter((edge) => !split.has(edge)), ...split.keys()];
  return ptnOf(
    [
      ...ptn.stops.map((stop) => ({ ...stop, id: idOf(stop) })),
      ...added.map(({ id, candidate: { number, x, y } }) => {
        return { id, shortName: `N_${number}`, longName: `"${namePrefix}${number}"`, x, y };
      }),
    ],
    edges.flatMap((edge) => partsOf(edge, split.get(edge) ?? [])).map((edge, k) => ({ ...edge, id: k + 1 })),
    ptn.properties,
  );
}
