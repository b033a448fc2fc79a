import { mod } from "../../core/arithmetic";
import { activitiesOf, type Pesp, pespOf } from "../pesp";
import { SpanningForest } from "../spanning-forest";
import { kernelOf } from "./kernel";
import { solveOrderEncoding, type Verdict } from "./order-encoding";

const COARSEST_PERIOD = 60;
const REFINEMENT = 3;

/**
 * Finds a feasible timetable or proves that there is none. The formula grows with the period, so a long period is tried
 * on coarse grids first. It blocks its thread.
 */
export function decide(pesp: Pesp, coarsestPeriod = COARSEST_PERIOD): Verdict {
  return onKernel(pesp, (kernel) => {
    for (const step of gridSteps(kernel.period, coarsestPeriod)) {
      const verdict = decideOnGrid(kernel, step);
      if (verdict !== "unknown") return verdict;
    }
    return solveOrderEncoding(kernel);
  });
}

function onKernel(pesp: Pesp, solve: (kernel: Pesp) => Verdict): Verdict {
  const kernel = kernelOf(pesp);
  if (!kernel) return "infeasible";
  const verdict = solve(kernel.pesp);
  return typeof verdict === "string" ? verdict : kernel.extend(verdict);
}

/** Divisors of the period, from coarse to fine. */
function gridSteps(period: number, coarsestPeriod: number): number[] {
  const steps: number[] = [];
  for (let points = coarsestPeriod; REFINEMENT * points <= period; points++) {
    if (period % points !== 0) continue;
    steps.push(period / points);
    points = REFINEMENT * points - 1;
  }
  return steps;
}

/**
 * Lets each event move in whole steps from a time at which the narrowest activities are tight. With the bounds rounded
 * inwards, a solution is a timetable. With the bounds rounded outwards, no solution means no timetable.
 */
function decideOnGrid(pesp: Pesp, step: number): Verdict {
  const base = SpanningForest.narrowest(pesp).timetable(() => 0);
  const inSteps = activitiesOf(pesp).map((activity) => {
    const gap = base[activity.head] - base[activity.tail];
    return { ...activity, lower: (activity.lower - gap) / step, upper: (activity.upper - gap) / step };
  });
  const solve = (activities: typeof inSteps): Verdict =>
    onKernel(pespOf(pesp.period / step, pesp.eventCount, activities), solveOrderEncoding);
  const steps = solve(inSteps);
  if (typeof steps !== "string") return base.map((time, event) => mod(time + step * steps[event], pesp.period));
  const widened = inSteps.map((each) => ({ ...each, lower: Math.floor(each.lower), upper: Math.ceil(each.upper) }));
  return solve(widened) === "infeasible" ? "infeasible" : "unknown";
}
