import type { PeriodicEvent } from "../../core/model/ean";
import type { PoolLine } from "../../core/model/line";
import type { Model } from "../../core/solver/model";
import type { Solution } from "../../core/solver/solver";
import { LineChoice } from "../../line-planning/line-choice";
import type { Lines, Plan } from "../problem";
import { Linear, requireNonNegative, requireZero } from "./linear";

export interface LineBlock {
  /** 1 if the event's run is operated, else 0. */
  operated(event: Pick<PeriodicEvent, "line" | "repetition">): Linear;
  frequenciesIn(solution: Solution): Plan["frequencies"];
}

const ONE = new Linear(1);

export const GIVEN_LINES: LineBlock = { operated: () => ONE, frequenciesIn: () => undefined };

/** A binary per line and allowed frequency, which says that the line runs at least so often, and the edge bounds. */
export function addLines(
  model: Model,
  { instance, frequencies, cost }: Lines,
  start?: Plan["frequencies"],
  frees: (line: number) => boolean = () => true,
): LineBlock {
  const choice = new LineChoice(model, instance).requireEdgeBounds();
  const startOf = (line: PoolLine): number => start?.get(line.id) ?? 0;
  if (start) choice.startFrom(startOf);
  const levelsOf = new Map<number, Linear[]>();
  for (const line of instance.pool) {
    const levels = frequencies.map((frequency) => {
      const reached = startOf(line) >= frequency;
      return frees(line.id) ? Linear.binary(model, "operated", start && reached) : new Linear(Number(reached));
    });
    levels.slice(1).forEach((level, k) => requireNonNegative(model, levels[k].minus(level)));
    const steps = levels.map((level, k) => level.times(frequencies[k] - (k > 0 ? frequencies[k - 1] : 0)));
    requireZero(model, Linear.sum([...steps, new Linear(0, [[-1, choice.frequency(line)]])]));
    model.addToObjective([[cost(line), choice.frequency(line)]]);
    levelsOf.set(line.id, levels);
  }
  return {
    operated: ({ line, repetition }) =>
      (levelsOf.get(line) as Linear[])[frequencies.findIndex((frequency) => frequency >= repetition)],
    frequenciesIn: (solution) => new Map(instance.pool.map((line) => [line.id, choice.frequenciesIn(solution)(line)])),
  };
}
