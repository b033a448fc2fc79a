import { getOrCreate, groupBy, minOf, sumOf } from "../../core/collections";
import type { PoolLine } from "../../core/model/line";
import type { Edge } from "../../core/model/ptn";
import type { Leg } from "../boardings";
import type { Frequencies, LinePlanningInstance } from "../instance";
import type { DirectDemand } from "./direct-demand";

/** Seats direct travellers line by line. Short trips come first, as they block the fewest seats. */
export class GreedySeating<L> {
  readonly seated = new Map<Leg<L>, number>();
  private readonly candidates: ReadonlyMap<L, readonly { leg: Leg<L>; pair: { waiting: number } }[]>;
  private readonly taken = new Map<L, Map<Edge, number>>();

  constructor(demands: readonly DirectDemand<L>[]) {
    const candidates = demands.flatMap(({ passengers, legs }) => {
      const pair = { waiting: passengers };
      return legs.map((leg) => ({ leg, pair }));
    });
    candidates.sort((a, b) => a.leg.edges.length - b.leg.edges.length);
    this.candidates = groupBy(candidates, ({ leg }) => leg.line);
  }

  /** How many more would ride a line if it had this many seats per period. */
  gain(line: L, seats: number): number {
    return this.board(line, seats, new Map(this.taken.get(line)), false);
  }

  fill(line: L, seats: number): void {
    this.board(
      line,
      seats,
      getOrCreate(this.taken, line, () => new Map<Edge, number>()),
      true,
    );
  }

  fillAll(seats: (line: L) => number): this {
    for (const line of this.candidates.keys()) this.fill(line, seats(line));
    return this;
  }

  private board(line: L, seats: number, taken: Map<Edge, number>, forGood: boolean): number {
    return sumOf(this.candidates.get(line) ?? [], ({ leg, pair }) => {
      if (pair.waiting === 0) return 0;
      const boarding = Math.min(
        pair.waiting,
        minOf(leg.edges, (edge) => Math.floor(seats) - (taken.get(edge) ?? 0)),
      );
      for (const edge of leg.edges) taken.set(edge, (taken.get(edge) ?? 0) + boarding);
      if (forGood) {
        pair.waiting -= boarding;
        this.seated.set(leg, (this.seated.get(leg) ?? 0) + boarding);
      }
      return boarding;
    });
  }
}

export interface RaiseLimits {
  readonly capacity: number;
  readonly costWeight: number;
  readonly budget: number;
  readonly step: number;
  readonly maximal: number;
}

/** Spends what bounds and budget leave over on further runs, in rounds that begin with the most rewarding line. */
export function raisedForTravellers(
  instance: LinePlanningInstance,
  feasible: Frequencies,
  seating: GreedySeating<PoolLine>,
  { capacity, costWeight, budget, step, maximal }: RaiseLimits,
): Frequencies {
  const raised = new Map<PoolLine, number>();
  const frequency: Frequencies = (line) => raised.get(line) ?? feasible(line);
  const room = instance.ptn.edges.map(
    (edge) => instance.loads[edge.index].maxFrequency - sumOf(instance.linesOn(edge), feasible),
  );
  let money = budget - instance.costOf(feasible);
  const reward = (line: PoolLine): number => {
    const fits =
      frequency(line) + step <= maximal &&
      step * line.cost <= money &&
      line.edges.every((edge) => room[edge.index] >= step);
    return fits
      ? (1 - costWeight) * seating.gain(line, capacity * (frequency(line) + step)) - costWeight * step * line.cost
      : 0;
  };

  for (let lines = instance.pool; lines.length > 0;) {
    const rewarding = lines
      .map((line) => ({ line, rate: reward(line) / line.edges.length }))
      .filter(({ rate }) => rate > 0);
    rewarding.sort((a, b) => b.rate - a.rate);
    for (const { line, rate } of rewarding) {
      if (rate < rewarding[0].rate / 2 || reward(line) <= 0) continue;
      raised.set(line, frequency(line) + step);
      seating.fill(line, capacity * frequency(line));
      money -= step * line.cost;
      for (const edge of new Set(line.edges)) room[edge.index] -= step;
    }
    lines = rewarding.map(({ line }) => line);
  }
  return frequency;
}
