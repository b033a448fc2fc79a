import type { Timetable } from "../../core/model/ean";
import { stepAt, temperatureAt } from "./schedule";
import { better, type Search, type Solution } from "./search";

/** The first part of a leg still shows the temperature before it, and does not count towards the mean energy. */
const SETTLING_SHARE = 0.3;

/** One stretch of the cooling schedule, for some replicas. */
export interface Leg {
  /** Where each replica stands; undefined for a random start. */
  readonly timetables: readonly (Timetable | undefined)[];
  /** Shares of the schedule. */
  readonly from: number;
  readonly to: number;
  readonly warmStart: boolean;
  /** For all replicas together: when to be done, in milliseconds since the epoch, or else the work to do. */
  readonly budget: { readonly deadline: number } | { readonly work: number };
}

export type Estimate = Pick<Search, "work" | "loadWork">;

export interface Replica {
  readonly timetable: Timetable;
  /** The mean over the last leg. Single values are mostly thermal noise. */
  readonly energy: number;
}

export interface LegResult {
  readonly replicas: Replica[];
  /** The best of all legs so far. */
  readonly best?: Solution;
  /** Whether it cannot be improved on. */
  readonly isOptimal: boolean;
  /** The work of all legs so far. */
  readonly work: number;
}

export interface Observer {
  /** Called after each sweep with the least cost so far. */
  progress(cost: number): void;
  shouldStop(): boolean;
}

/** The part of annealing that one thread does. */
export class Annealer {
  private best: Solution | undefined;
  private work = 0;

  constructor(
    private readonly search: Search,
    private readonly observer: Observer,
  ) {}

  /** At the beginning of the schedule. */
  estimate(): Estimate {
    this.search.useStep(stepAt(0, this.search.period));
    return { work: this.search.work, loadWork: this.search.loadWork };
  }

  cool(leg: Leg): LegResult {
    const { timetables, budget } = leg;
    const replicas = timetables.map((timetable, k) => {
      const begin = Date.now();
      const shareDone =
        "deadline" in budget
          ? (): number => ((Date.now() - begin) * (timetables.length - k)) / Math.max(1, budget.deadline - begin)
          : (work: number): number => (work * timetables.length) / budget.work;
      return this.coolReplica(timetable, leg, shareDone);
    });
    return { replicas, best: this.best, isOptimal: this.isOptimal, work: this.work };
  }

  /** The best that a descent makes of any of these. */
  polish({ timetables, deadline = Infinity }: { timetables: Timetable[]; deadline?: number }): Solution | undefined {
    const isOver = (): boolean => this.observer.shouldStop() || Date.now() > deadline;
    return timetables.map((timetable) => this.search.polish(timetable, isOver)).reduce(better, undefined);
  }

  private get isOptimal(): boolean {
    return this.best !== undefined && this.best.cost <= this.search.floor;
  }

  private coolReplica(start: Timetable | undefined, leg: Leg, shareDone: (work: number) => number): Replica {
    const { search, observer } = this;
    search.useStep(stepAt(leg.from, search.period));
    search.load(start);
    const workBefore = this.work;
    let done = 0;
    let energySum = 0;
    let samples = 0;
    do {
      search.sweep(temperatureAt(leg.from + done * (leg.to - leg.from), search.temperatures, leg.warmStart));
      const { energy, cost } = search;
      if (cost < (this.best?.cost ?? Infinity)) this.best = { timetable: search.timetable(), cost };
      observer.progress(this.best?.cost ?? Infinity);
      this.work += search.work;
      done = shareDone(this.work - workBefore);
      if (done < SETTLING_SHARE) continue;
      energySum += energy;
      samples++;
    } while (done < 1 && !this.isOptimal && !observer.shouldStop());
    return { timetable: search.timetable(), energy: samples > 0 ? energySum / samples : search.energy };
  }
}
