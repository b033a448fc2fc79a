import { Deadline } from "../deadline";
import type { Solver } from "./solver";

/** A solver's time limit, spread over all the models that an algorithm solves. It runs from the construction. */
export class TimeBudget extends Deadline {
  constructor(private readonly solver: Solver) {
    super(solver.limits.seconds);
  }

  /** The solver, limited to a share of the time that is left. */
  share(share: number): Solver {
    const { secondsLeft } = this;
    return secondsLeft === undefined ? this.solver : this.solver.limited({ seconds: share * secondsLeft });
  }

  rest(): Solver {
    return this.share(1);
  }
}
