import { better, type Solution } from "./search";

/** A descent ends after this many rounds in a row without a gain. */
const IDLE_ROUNDS = 10;

/** Repeats greedy rounds until they stop paying. Both `start` and a round give undefined for an infeasible timetable. */
export function descend(
  start: Solution | undefined,
  round: () => Solution | undefined,
  isOver: () => boolean,
): Solution | undefined {
  let best = start;
  let idle = 0;
  do {
    const kept = better(best, round());
    idle = kept === best ? idle + 1 : 0;
    best = kept;
  } while (idle < IDLE_ROUNDS && !isOver());
  return best;
}
