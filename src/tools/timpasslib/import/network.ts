import { getOrCreate, groupBy, maxOf } from "../../../core/collections";
import { type EdgeRow, ptnOf } from "../../../core/files/ptn";
import { log } from "../../../core/log";
import { type PeriodicActivity, type PeriodicEan, runsOf } from "../../../core/model/ean";
import { type ConceptLine, lineOver } from "../../../core/model/line";
import type { OdMatrix } from "../../../core/model/od";
import type { Ptn } from "../../../core/model/ptn";

const isDrive = ({ type }: PeriodicActivity): boolean => type === "drive";

/** The PTN and the line concept that an EAN runs on. Coordinates and lengths are unknown, and set to 0. */
export function networkBehind(ean: PeriodicEan, od: OdMatrix): { ptn: Ptn; concept: ConceptLine[] } {
  const directed = ean.events.every((event) => event.direction === ">");
  const edges = new Map<string, EdgeRow>();
  const edgeOf = ({ tail: { stop: left }, head: { stop: right }, lower, upper }: PeriodicActivity): EdgeRow => {
    const ends = directed || left < right ? `${left} ${right}` : `${right} ${left}`;
    return getOrCreate(edges, ends, () => ({ id: edges.size + 1, left, right, length: 0, lower, upper }));
  };
  ean.activities.filter(isDrive).forEach(edgeOf);

  // A stop that no line serves is kept for the sake of its demand.
  const stopIds = new Set(ean.events.map((event) => event.stop));
  for (const { origin, destination } of od.entries) stopIds.add(origin).add(destination);
  const stops = [...stopIds]
    .sort((a, b) => a - b)
    .map((id) => ({ id, shortName: String(id), longName: String(id), x: 0, y: 0 }));
  const ptn = ptnOf(stops, edges.values(), { directed, lengthFactor: 1, coordinateFactor: 1 });

  const runs = runsOf(ean).filter((run) => run.activities.some(isDrive));
  const concept = Array.from(
    groupBy(runs, (run) => run.events[0].line),
    ([id, ofLine]) => {
      const first = ofLine.filter(({ events: [start] }) => start.direction === ">" && start.repetition === 1);
      if (first.length !== 1) log.warn(`Line ${id} has ${first.length} first runs; one of its runs stands for it`);
      const drives = (first[0] ?? ofLine[0]).activities.filter(isDrive);
      const route = drives.map((drive) => ptn.edgeById.get(edgeOf(drive).id));
      return { ...lineOver(id, route, directed), frequency: maxOf(ofLine, (run) => run.events[0].repetition) };
    },
  );
  return { ptn, concept };
}
