import { Deadline } from "../../core/deadline";
import type { Timetable } from "../../core/model/ean";
import { Random } from "../../core/random";
import type { Pesp } from "../pesp";
import { contractFixedActivities, expand, project } from "../reduce";
import { CutShifter } from "./cut-shifter";
import { CUT_RULES } from "./local-cuts";
import { PIVOT_RULES, type PivotSettings } from "./pivot-rules";
import { Tableau } from "./tableau";

export interface SimplexOptions extends PivotSettings {
  readonly pivotRule: keyof typeof PIVOT_RULES;
  readonly cutRule: keyof typeof CUT_RULES;
  readonly cutSize: number;
  readonly seed: number;
  readonly seconds?: number;
  /** A limit on pivots and local cuts together. */
  readonly steps?: number;
  /** After so many pivots in a row, the times are optimised for the modulo parameters reached. */
  readonly pivotsPerRound?: number;
  /** The wait activities, for WAITING_CUT. */
  readonly waits?: readonly number[];
  /** Called after each round with the best timetable so far. */
  readonly onRound?: (best: Timetable) => void;
}

/**
 * Improves a feasible timetable by the modulo network simplex (Nachtigall and Opitz, 2008). A round optimises the times
 * for fixed modulo parameters, pivots until the rule offers nothing more, and then tries local cuts. The result is the
 * best timetable seen, also at a limit or Ctrl-C.
 */
export async function moduloSimplex(original: Pesp, start: Timetable, options: SimplexOptions): Promise<Timetable> {
  const { steps: stepLimit = Infinity, pivotsPerRound = Infinity, cutSize } = options;
  const deadline = new Deadline(options.seconds);
  const reduction = contractFixedActivities(original);
  const shifter = new CutShifter(reduction.pesp, project(reduction, start));
  const random = new Random(options.seed);
  const choosePivot = PIVOT_RULES[options.pivotRule](options, random);
  const cutRule = CUT_RULES[options.cutRule];
  const waits = (options.waits ?? []).map((wait) => [
    ...new Set([original.tail[wait], original.head[wait]].map((event) => reduction.representative[event])),
  ]);
  let steps = 0;
  const mustStop = async (): Promise<boolean> => steps >= stepLimit || deadline.reached();

  /** True if the rule has run out of pivots. */
  const pivot = async (): Promise<boolean> => {
    const tableau = new Tableau(shifter, random);
    for (let count = 0; count < pivotsPerRound && !(await mustStop()); count++, steps++) {
      const chosen = choosePivot(tableau);
      if (!chosen) return true;
      tableau.exchange(chosen);
    }
    return false;
  };

  const cut = async (): Promise<void> => {
    // Tabu search, annealing and random cuts may have led uphill.
    shifter.moveTo(shifter.best);
    for (const shift of cutRule.shifts({ shifter, random, waits, cutSize })) {
      if (await mustStop()) return;
      if (!shift) continue;
      shifter.apply(shift);
      steps++;
    }
  };

  let [fruitless, record] = [0, shifter.bestCost];
  while (fruitless < cutRule.patience && !(await mustStop())) {
    shifter.optimiseWithFixedOffsets();
    if (await pivot()) {
      await cut();
      fruitless = shifter.bestCost < record ? 0 : fruitless + 1;
      record = shifter.bestCost;
    }
    options.onRound?.(expand(reduction, shifter.best));
  }
  return expand(reduction, shifter.best);
}
