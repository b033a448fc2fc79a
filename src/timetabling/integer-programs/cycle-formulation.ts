import { sumOf } from "../../core/collections";
import type { Model, Term } from "../../core/solver/model";
import { type Pesp, slackAt } from "../pesp";
import { SpanningForest } from "../spanning-forest";
import { fundamentalCycles } from "./cycle-basis";
import { addSlacks, type TimetableVariables } from "./formulation";

/** The cycle periodicity formulation: no event times, and one offset for each cycle of an integral basis. */
export function addCycleFormulation(model: Model, pesp: Pesp): TimetableVariables {
  const forest = SpanningForest.narrowest(pesp);
  const cycles = fundamentalCycles(pesp, forest);
  const slack = addSlacks(model, pesp);
  const offset = model.integers(cycles, {
    name: "offset",
    lower: (cycle) => cycle.leastOffset,
    upper: (cycle) => cycle.greatestOffset,
  });
  for (const cycle of cycles) {
    const slacks = cycle.activities.map(({ activity, sign }): Term => [sign, slack(activity)]);
    model.equal([...slacks, [-pesp.period, offset(cycle)]], -cycle.length);
  }
  return {
    slack,
    start(timetable) {
      pesp.span.forEach((_, activity) => model.start(slack(activity), slackAt(pesp, timetable, activity)));
      for (const cycle of cycles) {
        const slacks = sumOf(cycle.activities, ({ activity, sign }) => sign * slackAt(pesp, timetable, activity));
        model.start(offset(cycle), (cycle.length + slacks) / pesp.period);
      }
    },
    timetableOf: (solution) => forest.timetable((activity) => solution.value(slack(activity))),
  };
}
