import type { Solver } from "../../core/solver/solver";
import { Deadline } from "../../timetabling/deadline";

/** The time and the solver that a search may use. */
export class Budget extends Deadline {
  /** The time runs from now. */
  constructor(
    private readonly baseSolver: Solver,
    seconds = baseSolver.limits.seconds,
  ) {
    super(seconds);
  }

  /** A share of the time that is left, but at most so many seconds. */
  part(share: number, mostSeconds = Infinity): Budget {
    return new Budget(this.baseSolver, Math.min(mostSeconds, share * (this.secondsLeft ?? Infinity)));
  }

  /** Limited to the time that is left. */
  get solver(): Solver {
    return this.baseSolver.limited({ seconds: this.secondsLeft });
  }
}
