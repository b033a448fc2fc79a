import { better, type Solution } from "./search";

/**
 * Repeats greedy rounds until `idleRounds` in a row gain nothing. Both `start` and a round give undefined for an
 * infeasible timetable.
 */
export function descend(
  start: Solution | undefined,
  round: () => Solution | undefined,
  idleRounds: number,
  isOver: () => boolean,
): Solution | undefined {
  let best = start;
  let idle = 0;
  do {
    const kept = better(best, round());
    idle = kept === best ? idle + 1 : 0;
    best = kept;
  } while (idle < idleRounds && !isOver());
  return best;
}
