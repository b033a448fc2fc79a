import { durationOf, type PeriodicActivity, type PeriodicEvent } from "../../core/model/ean";
import type { EvaluatedPlan } from "../evaluate";
import { type IntegratedProblem, operates, shortestDuration } from "../problem";

/** What a program may change: everything, or some lines of the incumbent while the others keep their times. */
export class Scope {
  private constructor(
    readonly problem: IntegratedProblem,
    readonly incumbent?: EvaluatedPlan,
    private readonly freeLines?: ReadonlySet<number>,
  ) {}

  static whole(problem: IntegratedProblem, incumbent?: EvaluatedPlan): Scope {
    return new Scope(problem, incumbent);
  }

  static around(problem: IntegratedProblem, incumbent: EvaluatedPlan, freeLines: Iterable<number>): Scope {
    return new Scope(problem, incumbent, new Set(freeLines));
  }

  get isWhole(): boolean {
    return !this.freeLines;
  }

  frees(line: number): boolean {
    return this.freeLines?.has(line) ?? true;
  }

  /** Whether the event can be operated. */
  includes(event: PeriodicEvent): boolean {
    return this.frees(event.line) || operates(this.incumbent ?? {}, event);
  }

  /** Infinity if the activity cannot be operated. */
  leastDuration(activity: PeriodicActivity): number {
    if (!this.includes(activity.tail) || !this.includes(activity.head)) return Infinity;
    const { incumbent, problem } = this;
    const isFixed = incumbent && !this.frees(activity.tail.line) && !this.frees(activity.head.line);
    return isFixed ? durationOf(activity, incumbent.timetable, problem.period) : shortestDuration(activity);
  }

  /** In any feasible timetable. */
  longestDuration(activity: PeriodicActivity): number {
    return Math.min(Math.floor(activity.upper), shortestDuration(activity) + this.problem.period - 1);
  }
}
