import { groupBy } from "../../core/collections";
import type { PeriodicEvent } from "../../core/model/ean";
import type { Random } from "../../core/random";
import type { TimeBudget } from "../../core/solver/time-budget";
import { evaluate, type EvaluatedPlan, improves } from "../evaluate";
import { type IntegratedProblem, type Lines, operates, type Plan } from "../problem";

/** The search ends after so many moves per line without a gain. */
const PATIENCE = 60;

/**
 * Shifts lines in time, and opens, closes and exchanges them. A move is judged by the true objective, with passengers
 * and vehicles planned anew, and is kept unless it is worse.
 */
export async function localSearch(
  problem: IntegratedProblem,
  start: EvaluatedPlan,
  budget: TimeBudget,
  random: Random,
): Promise<EvaluatedPlan> {
  const moves = new Moves(problem, random);
  let best = start;
  for (let failures = 0; failures < PATIENCE * moves.lineCount && !(await budget.reached()); failures++) {
    const plan = evaluate(problem, moves.from(best));
    if (!plan || plan.objective > best.objective) continue;
    if (improves(plan, best)) failures = 0;
    best = plan;
  }
  return best;
}

class Moves {
  private readonly eventsOf: Map<number, PeriodicEvent[]>;

  constructor(
    private readonly problem: IntegratedProblem,
    private readonly random: Random,
  ) {
    this.eventsOf = groupBy(problem.ean.events, (event) => event.line);
  }

  get lineCount(): number {
    return this.eventsOf.size;
  }

  from(plan: Plan): Plan {
    const { problem, random } = this;
    const operated = [...this.eventsOf.values()].filter(([first]) => operates(plan, first));
    if (problem.lines && (operated.length === 0 || random.below(3) > 0)) {
      return this.withOtherLines(plan, problem.lines, operated.length > 0 ? random.pick(operated)[0].line : undefined);
    }
    // Where the first period begins matters to vehicles and time slices.
    if (random.below(20) === 0) return this.shifted(plan, problem.ean.events);
    const events = random.pick(operated);
    const { direction } = random.pick(events);
    return this.shifted(plan, random.below(2) ? events : events.filter((event) => event.direction === direction));
  }

  /** Short shifts keep most connections, so they are tried most often. */
  private shifted(plan: Plan, events: readonly PeriodicEvent[]): Plan {
    const { random, problem } = this;
    const length = Math.floor(problem.period ** random.uniform());
    const shift = random.below(2) ? length : problem.period - length;
    const timetable = plan.timetable.slice();
    for (const { index } of events) timetable[index] = (timetable[index] + shift) % problem.period;
    return { timetable, frequencies: plan.frequencies };
  }

  /** Closes an operated line, gives some line a frequency, or does both for two lines that share an edge. */
  private withOtherLines(plan: Plan, { instance, frequencies: allowed }: Lines, operated?: number): Plan {
    const { random } = this;
    const frequencies = new Map(plan.frequencies);
    const kind = random.pick(["close", "open", "exchange", "exchange"]);
    const closed = kind === "open" ? undefined : instance.pool.find((line) => line.id === operated);
    if (closed) frequencies.set(closed.id, 0);
    if (closed && kind === "close") return { timetable: plan.timetable, frequencies };
    const opened = random.pick(closed ? instance.linesOn(random.pick(closed.edges)) : instance.pool);
    frequencies.set(opened.id, random.pick(allowed));
    return this.shifted({ timetable: plan.timetable, frequencies }, this.eventsOf.get(opened.id) ?? []);
  }
}
