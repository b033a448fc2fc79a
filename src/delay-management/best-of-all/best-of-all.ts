import { range } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import type { Optimiser } from "../decisions/optimiser";
import { frfs } from "../frfs/frfs";
import { fsfs } from "../fsfs/fsfs";
import { priorepair } from "../priorepair/priorepair";

export interface Candidate {
  readonly method: string;
  readonly timetable: Timetable;
  readonly value: number;
}

/** Runs FSFS, FRFS and PRIOREPAIR for every tenth percent. Of equally good ones, the last is the best. */
export async function bestOfAll(
  optimiser: Optimiser,
  valueOf: (times: Timetable) => number,
): Promise<{ best: Candidate; candidates: Candidate[] }> {
  const { scenario } = optimiser;
  const candidate = (method: string, timetable: Timetable): Candidate => ({
    method,
    timetable,
    value: valueOf(timetable),
  });
  const repairs = range(11).map((k) => candidate(`PRIOREPAIR-${10 * k}`, priorepair(scenario, 10 * k)));
  // Without headways, FSFS and FRFS are the same program.
  const hasHeadways = scenario.pairs.length > 0;
  const scheduled = await fsfs(optimiser, hasHeadways ? 1 / 3 : 1);
  const rescheduled = hasHeadways ? await frfs(optimiser) : scheduled;
  const candidates = [candidate("FSFS", scheduled), candidate("FRFS", rescheduled), ...repairs];
  return { best: candidates.reduce((best, next) => (next.value <= best.value ? next : best)), candidates };
}
