import type { Model, Variable } from "../../core/solver/model";
import type { Fare, Objective } from "../deviation";

/** The objective of a model as the weighted sum or maximum of one deviation per fare. */
export class DeviationObjective {
  private readonly largest?: Variable;
  private largestAtStart = 0;

  constructor(
    private readonly model: Model,
    objective: Objective,
  ) {
    if (objective === "max") this.largest = model.variable({ name: "largest_deviation", cost: 1 });
  }

  /** A variable for the unweighted deviation of a fare, which the caller bounds from below. */
  add({ reference, weight }: Fare, priceAtStart: number): Variable {
    const { model, largest } = this;
    const deviation = model.variable({ name: "deviation", cost: largest === undefined ? weight : 0 });
    const atStart = Math.abs(reference - priceAtStart);
    model.start(deviation, atStart);
    if (largest !== undefined) {
      model.atLeast([largest, [-weight, deviation]], 0);
      this.largestAtStart = Math.max(this.largestAtStart, weight * atStart);
      model.start(largest, this.largestAtStart);
    }
    return deviation;
  }
}
