import { IdIndex } from "../../core/collections";
import { errors } from "../../core/errors";
import type { PeriodicActivity, PeriodicEan } from "../../core/model/ean";
import { type ConceptLine, operated } from "../../core/model/line";
import type { Edge, Ptn } from "../../core/model/ptn";
import type { EventPlace } from "./build/network";

const STALE = "The EAN belongs to another network or line concept: run `make ean` again.";

/** The edge that a drive runs over. Among parallel edges, one of `preferred` wins. */
export function edgeOfDrive(ptn: Ptn, { tail, head }: PeriodicActivity, preferred: readonly Edge[] = []): Edge {
  const from = ptn.stopById.find(tail.stop);
  const arcs = from ? ptn.arcsFrom(from).filter((arc) => arc.head.id === head.stop) : [];
  if (arcs.length === 0) throw errors.noEdgeBetween(tail.stop, head.stop).explained(STALE);
  return (arcs.find((arc) => preferred.includes(arc.edge)) ?? arcs[0]).edge;
}

/** Finds the events of an EAN that was read from files in its line concept. By event index. */
export function placesOf(ean: PeriodicEan, ptn: Ptn, concept: readonly ConceptLine[]): EventPlace[] {
  const lines = new IdIndex("Line", operated(concept));
  const places = new Array<EventPlace>(ean.events.length);
  for (const drive of ean.activities.filter(({ type }) => type === "drive")) {
    const { tail, head } = drive;
    const line = lines.get(tail.line);
    const edge = edgeOfDrive(ptn, drive, line.edges);
    places[tail.index] = { line, edge, neighbour: ptn.stopById.get(head.stop) };
    places[head.index] = { line, edge, neighbour: ptn.stopById.get(tail.stop) };
  }
  const lost = ean.events.find((event) => !places[event.index]);
  if (lost) throw errors.invalidInput(`Event ${lost.id} belongs to no drive activity.`);
  return places;
}
