import { sumOf } from "../../core/collections";
import type { Model, Variable, VariableOptions } from "../../core/solver/model";

type Summand = readonly [number, Variable];

/**
 * An affine expression that knows its range and its value in the start solution. The range yields each big M, and the
 * value the start of each auxiliary variable. What a subproblem has fixed is just a constant.
 */
export class Linear {
  constructor(
    readonly constant: number,
    readonly terms: readonly Summand[] = [],
    readonly least = constant,
    readonly most = constant,
    /** NaN if there is no start solution. */
    readonly start = constant,
  ) {}

  /** A new variable of the model. */
  static variable(model: Model, options: VariableOptions, start: number): Linear {
    const variable = model.variable(options);
    if (!Number.isNaN(start)) model.start(variable, start);
    return new Linear(0, [[1, variable]], options.lower ?? 0, options.upper ?? Infinity, start);
  }

  static binary(model: Model, name: string, start: boolean | undefined, cost = 0): Linear {
    return Linear.variable(model, { name, upper: 1, integer: true, cost }, Number(start));
  }

  static sum(parts: readonly Linear[]): Linear {
    return new Linear(
      sumOf(parts, (part) => part.constant),
      parts.flatMap((part) => part.terms),
      sumOf(parts, (part) => part.least),
      sumOf(parts, (part) => part.most),
      sumOf(parts, (part) => part.start),
    );
  }

  plus(other: Linear | number): Linear {
    return Linear.sum([this, typeof other === "number" ? new Linear(other) : other]);
  }

  minus(other: Linear | number): Linear {
    return this.plus(typeof other === "number" ? -other : other.times(-1));
  }

  times(factor: number): Linear {
    if (factor === 0) return new Linear(0);
    const terms = this.terms.map(([coefficient, variable]): Summand => [factor * coefficient, variable]);
    const [least, most] = factor > 0 ? [this.least, this.most] : [this.most, this.least];
    return new Linear(factor * this.constant, terms, factor * least, factor * most, factor * this.start);
  }
}

export function minimise(model: Model, cost: Linear): void {
  model.offset += cost.constant;
  model.addToObjective(cost.terms);
}

export function requireZero(model: Model, { terms, constant }: Linear): void {
  model.equal(terms, -constant);
}

/** Requires `value` ≥ 0 if all the conditions, each of them 0 or 1, are 1. */
export function requireNonNegative(model: Model, value: Linear, ...conditions: Linear[]): void {
  if (value.least >= 0 || conditions.some((condition) => condition.most === 0)) return;
  const relaxations = conditions.map((condition) => condition.minus(1).times(value.least));
  const { terms, constant } = Linear.sum([value, ...relaxations]);
  model.atLeast(terms, -constant);
}

/** A value that counts only if all its conditions are 1. */
export interface Case {
  readonly value: Linear;
  readonly conditions: readonly Linear[];
}

/** A variable that is at least 0 and every value that counts. Minimising makes it their maximum. */
export function largestOf(model: Model, name: string, cases: readonly Case[]): Linear {
  const start = cases.reduce(
    (largest, { value, conditions }) =>
      conditions.some((condition) => condition.start === 0) ? largest : Math.max(largest, value.start),
    0,
  );
  // A start of 0 is the default, and stating it would claim a start solution where there is none.
  const largest = Linear.variable(model, { name }, start === 0 ? NaN : start);
  for (const { value, conditions } of cases) requireNonNegative(model, largest.minus(value), ...conditions);
  return largest;
}
