import { interrupted } from "../core/interrupt";
import type { Solver } from "../core/solver/solver";

/** A solver's time limit, spread over all the models that an algorithm solves. It runs from the construction. */
export class TimeBudget {
  private readonly end: number;

  constructor(private readonly solver: Solver) {
    this.end = performance.now() / 1000 + (solver.limits.seconds ?? Infinity);
  }

  get spent(): boolean {
    return interrupted() || this.secondsLeft <= 0;
  }

  /** The solver, limited to a share of the time that is left. */
  share(share: number): Solver {
    return this.end === Infinity ? this.solver : this.solver.limited({ seconds: share * this.secondsLeft });
  }

  rest(): Solver {
    return this.share(1);
  }

  private get secondsLeft(): number {
    return this.end - performance.now() / 1000;
  }
}
