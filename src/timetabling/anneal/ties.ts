import { type Pesp, restricts } from "../pesp";
import { contract, type Reduction, type Tie } from "../reduce";
import { incidenceOf, isNarrow } from "./blocks";

/** Reduces an instance further, so that each directed line becomes a path. The optimum may be lost. */
export function withRepetitionsTied(first: Reduction): Reduction {
  const { pesp, representative, offset } = contract(first.pesp, parallelEventTies(first.pesp));
  return {
    pesp,
    representative: first.representative.map((event) => representative[event]),
    offset: first.representative.map((event, original) => (first.offset[original] + offset[event]) % pesp.period),
  };
}

/**
 * Once the departures of a line's repetitions are contracted, their arrivals lie side by side between two departures.
 * Tying them turns the line into a path. Only events with no other restriction are tied, so feasibility is kept.
 */
function parallelEventTies(pesp: Pesp): Tie[] {
  const incidence = incidenceOf(pesp);
  const firstOfKind = new Map<string, number>();
  const ties: Tie[] = [];
  for (let event = 0; event < pesp.eventCount; event++) {
    const ends = Array.from(incidence.arcsFrom(event)).filter((end) => restricts(pesp, end >> 1));
    const [entering, leaving] = [1, 0].map((side) => ends.filter((end) => (end & 1) === side).map((end) => end >> 1));
    if (entering.length !== 1 || leaving.length > 1 || !ends.every((end) => isNarrow(pesp, end >> 1))) continue;
    const [drive] = entering;
    const onward = leaving.map((wait) => [
      pesp.head[wait],
      pesp.span[wait],
      (pesp.lower[drive] + pesp.lower[wait]) % pesp.period,
    ]);
    const kind = [pesp.tail[drive], pesp.span[drive], ...onward].join();
    const twin = firstOfKind.get(kind);
    if (twin === undefined) firstOfKind.set(kind, drive);
    else ties.push({ tail: pesp.head[twin], head: event, gap: pesp.lower[drive] - pesp.lower[twin] });
  }
  return ties;
}
