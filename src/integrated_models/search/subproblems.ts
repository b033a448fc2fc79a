import type { Random } from "../../core/random";
import type { Solver } from "../../core/solver/solver";
import type { TimeBudget } from "../../core/solver/time-budget";
import { type EvaluatedPlan, improves } from "../evaluate";
import { type IntegratedProblem, operates } from "../problem";
import { solveSubproblem } from "../program/program";
import { Scope } from "../program/scope";

const MOST_FREE_LINES = 3;
const SECONDS_PER_FREE_LINE = 2;

/**
 * Fix and optimise: each operated line in turn is planned anew by the integer program while the others stay. After a
 * round without gain, one more line is freed with it, operated or not.
 */
export async function improveOnSubproblems(
  problem: IntegratedProblem,
  start: EvaluatedPlan,
  budget: TimeBudget,
  random: Random,
): Promise<EvaluatedPlan> {
  const { events } = problem.ean;
  const lines = [...new Set(events.map((event) => event.line))];
  let best = start;
  for (let size = 1; size <= Math.min(MOST_FREE_LINES, lines.length);) {
    const before = best;
    const operated = new Set(events.filter((event) => operates(before, event)).map((event) => event.line));
    for (const line of random.shuffle([...operated])) {
      if (await budget.reached()) return best;
      const others = random.shuffle(lines.filter((other) => other !== line)).slice(0, size - 1);
      const solver = (): Solver =>
        budget
          .part(1, size * SECONDS_PER_FREE_LINE)
          .rest()
          .quiet()
          .limited({ gap: 0 });
      const plan = await solveSubproblem(Scope.around(problem, best, [line, ...others]), solver);
      if (improves(plan, best)) best = plan;
    }
    if (best === before) size++;
  }
  return best;
}
