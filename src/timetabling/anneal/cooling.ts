import { range, sumOf } from "../../core/collections";
import type { Timetable } from "../../core/model/ean";
import { slackAt } from "../pesp";
import { isNarrow } from "./blocks";
import type { Sweeper } from "./sweeper";

// Temperatures and penalties are multiples of the energy scale. From a much colder start, chains freeze far above the
// optimum. WARM keeps the outline of a given timetable.
const HOT = 12;
const WARM = 1.5;
const COLD = 0.3;
const FIRST_PENALTY = 3;
const HIGHEST_PENALTY = 1e5;
const PENALTY_GROWTH = 1.05;
const PENALTY_DECAY = 0.999;

/** Without a time limit: the sweeps to make, which large instances cut down to the most work, but not below the fewest. */
const DEFAULT_SWEEPS = 10_000;
const MOST_WORK = 1.5e9;
const FEWEST_SWEEPS = 300;
/** The share of a time limit that is left for the final descent. */
const DESCENT_SHARE = 0.02;

/** Work per sweep grows with the period, so long ones are searched on coarse grids first: [until share, shifts]. */
const RESOLUTIONS = [
  [0.6, 60],
  [0.85, 200],
  [1, 600],
];

export interface Budget {
  /** When to be done, in milliseconds since the epoch. Without it, a chain stops on work and is repeatable. */
  readonly deadline?: number;
  /** Replaces the amount of work that is fitted to the instance. */
  readonly sweeps?: number;
}

/** The largest divisor of the period that leaves at least this many shifts. */
function stepFor(period: number, shifts: number): number {
  let step = period <= 120 ? 1 : Math.max(1, Math.floor(period / shifts));
  while (period % step !== 0) step--;
  return step;
}

/** The annealing schedule: it sets temperature, grid and penalties from sweep to sweep, and keeps the best timetable. */
export class Cooling {
  /** The share of the budget that is spent. */
  share = 0;
  best: Timetable | undefined;
  private bestSlack = Infinity;
  /** The weight of the wide activities per block, scaled to the period. */
  private readonly scale: number;
  private readonly firstTemperature: number;
  private readonly begin = Date.now();
  private readonly totalWork: number;
  private workPerSweep: number;
  private work = 0;

  constructor(
    private readonly sweeper: Sweeper,
    private readonly budget: Budget,
    warmStart: boolean,
  ) {
    const { state, blocks } = sweeper;
    const { pesp } = state;
    const activities = range(pesp.tail.length);
    const wideWeight = sumOf(activities, (activity) => (isNarrow(pesp, activity) ? 0 : pesp.weight[activity]));
    const weight = wideWeight || sumOf(pesp.weight, (value) => value) || 1;
    this.scale = ((weight / Math.max(1, blocks.length)) * pesp.period) / 60;
    this.firstTemperature = warmStart ? WARM : HOT;
    state.penalty.fill(FIRST_PENALTY * this.scale);
    state.useStep(stepFor(pesp.period, RESOLUTIONS[0][1]));
    this.workPerSweep = Math.max(1, sweeper.work);
    const fitted = Math.max(FEWEST_SWEEPS, Math.min(DEFAULT_SWEEPS, MOST_WORK / this.workPerSweep));
    this.totalWork = (budget.sweeps ?? fitted) * this.workPerSweep;
  }

  /** No timetable is better than one without slack. */
  get isDone(): boolean {
    return this.share >= 1 || this.bestSlack === 0;
  }

  sweep(): void {
    const { sweeper, share, firstTemperature } = this;
    const { state } = sweeper;
    const step = stepFor(state.pesp.period, (RESOLUTIONS.find(([until]) => share < until) ?? RESOLUTIONS[0])[1]);
    if (step !== state.step) {
      state.useStep(step);
      this.workPerSweep = sweeper.work;
    }
    state.temperature = this.scale * firstTemperature * (COLD / firstTemperature) ** share;
    sweeper.sweep();
    this.review();

    const { deadline } = this.budget;
    this.work += this.workPerSweep;
    if (deadline === undefined) this.share = this.work / this.totalWork;
    else this.share = (Date.now() - this.begin) / Math.max(1, (1 - DESCENT_SHARE) * (deadline - this.begin));
  }

  /** Raises the penalty of each violated activity, as no fixed one suits all, and notes a new best timetable. */
  private review(): void {
    const { pesp, time, penalty } = this.sweeper.state;
    const lowest = FIRST_PENALTY * this.scale;
    let total = 0;
    for (let activity = 0; activity < penalty.length; activity++) {
      const slack = slackAt(pesp, time, activity);
      total += pesp.weight[activity] * slack;
      if (slack > pesp.span[activity]) {
        total = Infinity;
        if (penalty[activity] < HIGHEST_PENALTY * this.scale) penalty[activity] *= PENALTY_GROWTH;
      } else if (penalty[activity] > lowest) penalty[activity] *= PENALTY_DECAY;
    }
    if (total >= this.bestSlack) return;
    this.bestSlack = total;
    (this.best ??= time.slice()).set(time);
  }
}
