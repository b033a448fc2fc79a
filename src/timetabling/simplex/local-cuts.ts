// Cuts that are not fundamental, and so lead out of a local optimum of the tableau (Goerigk and Schöbel, 2013).
import { minBy, range } from "../../core/collections";
import type { Random } from "../../core/random";
import { otherEnd } from "../pesp";
import { type CutShifter, improves, type Shift } from "./cut-shifter";

export interface CutContext {
  readonly shifter: CutShifter;
  readonly random: Random;
  /** The two events of each wait activity. */
  readonly waits: readonly (readonly number[])[];
  /** How many events a random cut moves, and how many events and then lines a connected cut may gather. */
  readonly cutSize: number;
}

interface CutRule {
  /** The search ends after so many rounds in a row without a better timetable. */
  readonly patience: number;
  /** One entry per attempt, so that the caller can stop in between. Each shift is applied before the next is sought. */
  shifts(context: CutContext): Iterable<Shift | undefined>;
}

function eventsOf({ shifter, random }: CutContext): number[] {
  return random.shuffle(range(shifter.pesp.eventCount));
}

function* improvingShifts({ shifter }: CutContext, cuts: CutContext["waits"]): Generator<Shift | undefined> {
  for (const events of cuts) {
    const shift = shifter.bestShift(events);
    yield improves(shift) ? shift : undefined;
  }
}

function singleNodeCuts(context: CutContext): Iterable<Shift | undefined> {
  const singletons = eventsOf(context).map((event) => [event]);
  return improvingShifts(context, singletons);
}

function* randomCuts(context: CutContext): Generator<Shift | undefined> {
  let moved = 0;
  for (const event of eventsOf(context)) {
    const shift = context.shifter.randomShift([event], context.random);
    yield shift;
    if (shift && ++moved === context.cutSize) return;
  }
}

function* connectedCuts(context: CutContext): Generator<Shift | undefined> {
  for (const seed of eventsOf(context)) yield growCut(context, seed);
}

/**
 * Grows a set of events until shifting it pays. Narrow activities allow only small shifts, so it first follows them to
 * the end of the line, and then takes in a line that many passengers tie to it.
 */
function growCut({ shifter, random, cutSize }: CutContext, seed: number): Shift | undefined {
  const { pesp } = shifter;
  const queued = new Set([seed]);
  const members: number[] = [];
  const pull = new Map<number, number>();
  let lines = 0;
  for (const event of queued) {
    members.push(event);
    pull.delete(event);
    for (const activity of shifter.incident[event]) {
      const neighbour = otherEnd(pesp, activity, event);
      if (queued.has(neighbour)) continue;
      if (2 * pesp.span[activity] < pesp.period) queued.add(neighbour);
      else pull.set(neighbour, (pull.get(neighbour) ?? 0) + pesp.weight[activity]);
    }
    const isLineComplete = members.length === queued.size;
    const shift = isLineComplete || members.length <= cutSize ? shifter.bestShift(members) : undefined;
    if (improves(shift)) return shift;
    if (!isLineComplete || ++lines === cutSize) continue;
    const next = minBy(pull, ([, passengers]) => -passengers * random.uniform());
    if (next) queued.add(next[0]);
  }
  return undefined;
}

export const CUT_RULES = {
  SINGLE_NODE_CUT: { patience: 2, shifts: singleNodeCuts },
  RANDOM_CUT: { patience: 10, shifts: randomCuts },
  WAITING_CUT: { patience: 2, shifts: (context) => improvingShifts(context, context.waits) },
  CONNECTED_CUT: { patience: 3, shifts: connectedCuts },
  NO_CUT: { patience: 2, shifts: () => [] },
} satisfies Record<string, CutRule>;
