import { maxOf, sumOf } from "../../../../core/collections";
import {
  type ActivityType,
  isOnRun,
  type PeriodicActivity,
  type PeriodicEan,
  runsOf,
} from "../../../../core/model/ean";
import type { BufferedActivity } from "../buffering";

export interface DistributionParameters {
  /** The types of the activities that get buffers. */
  readonly types: readonly ActivityType[];
  readonly averageBuffer: number;
  /** By how much upper bounds grow. */
  readonly relaxation: number;
  /** How soon along a run the exponential profile peaks. */
  readonly lambda: number;
  /** The largest buffer that `exceed-random` draws. */
  readonly largestDraw: number;
  readonly random: { uniform(): number };
}

type Share = Pick<BufferedActivity, "buffer" | "weight">;

interface BufferGenerator {
  /** One for each of the activities that get buffers. */
  shares(activities: readonly PeriodicActivity[], parameters: DistributionParameters, ean: PeriodicEan): Share[];
  /** Which activities besides those get a wider upper bound. */
  alsoRelaxes(activity: PeriodicActivity): boolean;
}

/** Divides the budget in proportion to the values, and evenly if all are 0. */
function inProportionTo(values: readonly number[], averageBuffer: number): Share[] {
  const total = sumOf(values, (value) => value);
  return values.map((value) => {
    const weight = total > 0 ? value / total : 1 / values.length;
    return { weight, buffer: Math.round(values.length * averageBuffer * weight) };
  });
}

/** The chance that a delay has built up before an activity, times the number of activities after it that would suffer. */
function exposure(activities: readonly PeriodicActivity[], ean: PeriodicEan, lambda: number): number[] {
  const values = new Map<PeriodicActivity, number>();
  for (const { activities: run } of runsOf(ean)) {
    run.forEach((activity, k) => values.set(activity, (1 - Math.exp(-lambda * (k + 1))) * (run.length - k - 1)));
  }
  return activities.map((activity) => values.get(activity) ?? 0);
}

/** Wider syncs and headways would give up even spacing and safety distances. */
const mayStretch = ({ type }: PeriodicActivity): boolean => type !== "sync" && type !== "headway";

export const GENERATORS = {
  proportional: {
    shares: (activities, { averageBuffer }) =>
      activities.map(() => ({ buffer: Math.floor(averageBuffer), weight: averageBuffer / activities.length })),
    alsoRelaxes: () => false,
  },
  exponential: {
    shares: (activities, { averageBuffer, lambda }, ean) =>
      inProportionTo(exposure(activities, ean, lambda), averageBuffer),
    alsoRelaxes: isOnRun,
  },
  "reverse-exponential": {
    shares(activities, { averageBuffer, lambda }, ean) {
      const values = exposure(activities, ean, lambda);
      const peak = maxOf(values, (value) => value);
      return inProportionTo(
        values.map((value) => peak - value),
        averageBuffer,
      );
    },
    alsoRelaxes: isOnRun,
  },
  "uniform-random": {
    shares: (activities, { averageBuffer, random }) =>
      inProportionTo(
        activities.map(() => random.uniform()),
        averageBuffer,
      ),
    alsoRelaxes: mayStretch,
  },
  "exceed-random": {
    shares(activities, { averageBuffer, largestDraw, random }) {
      const budget = activities.length * averageBuffer;
      let left = budget;
      return activities.map(() => {
        const draw = Math.min(random.uniform() * largestDraw, left);
        left -= draw;
        return { buffer: Math.round(draw), weight: budget > 0 ? Math.round(draw) / budget : 0 };
      });
    },
    alsoRelaxes: mayStretch,
  },
} satisfies Record<string, BufferGenerator>;

export type GeneratorName = keyof typeof GENERATORS;

/** Spreads a budget of `averageBuffer` per drive or wait over them. */
export function distributeBuffers(
  ean: PeriodicEan,
  name: GeneratorName,
  parameters: DistributionParameters,
): BufferedActivity[] {
  const generator: BufferGenerator = GENERATORS[name];
  const chosen = ean.activities.filter(({ type }) => parameters.types.includes(type));
  const shares = new Map(generator.shares(chosen, parameters, ean).map((share, k) => [chosen[k], share]));
  return ean.activities.map((activity) => {
    const relaxed = shares.has(activity) || generator.alsoRelaxes(activity);
    const upper = relaxed ? Math.floor(activity.upper + parameters.relaxation) : activity.upper;
    return { activity, upper, buffer: 0, weight: 0, ...shares.get(activity) };
  });
}
