import type { Timetable } from "../../core/model/ean";
import type { Random } from "../../core/random";
import { isFeasible, type Pesp, weightedSlack } from "../pesp";
import { expand, project, type Reduction } from "../reduce";
import { descend } from "./descent";
import type { Search, Solution } from "./search";
import { Sweeper } from "./sweeper";
import { withRepetitionsTied } from "./ties";

const HOT = 12;
const WARM = 1.5;
const COLD = 0.4;
const IDLE_ROUNDS = 10;

export interface SlackProblem {
  readonly original: Pesp;
  /** With the same optimum. */
  readonly reduction: Reduction;
}

/** The search for the least weighted slack. It ties the repetitions of lines, and unties them to polish. */
export class SlackSearch implements Search {
  readonly temperatures = { hot: HOT, warm: WARM, cold: COLD };
  readonly period: number;
  /** The slack that the reduction has settled. */
  readonly floor: number;
  readonly loadWork = 0;
  energy = Infinity;
  private readonly tied: Reduction;
  private readonly sweeper: Sweeper;
  private readonly untiedSweeper: Sweeper;

  constructor(
    private readonly problem: SlackProblem,
    random: Random,
  ) {
    const { original, reduction } = problem;
    this.period = original.period;
    this.tied = withRepetitionsTied(reduction);
    this.sweeper = new Sweeper(this.tied.pesp, random);
    const nothingTied = this.tied.pesp.eventCount === reduction.pesp.eventCount;
    this.untiedSweeper = nothingTied ? this.sweeper : new Sweeper(reduction.pesp, random);
    this.floor = weightedSlack(original, this.timetable()) - weightedSlack(this.tied.pesp, this.sweeper.kernel.time);
  }

  get work(): number {
    return this.sweeper.work;
  }

  get cost(): number {
    return this.sweeper.violations === 0 ? this.energy : Infinity;
  }

  load(timetable?: Timetable): void {
    if (timetable) this.sweeper.kernel.time.set(project(this.tied, timetable));
    else this.sweeper.scatter();
  }

  timetable(): Timetable {
    return expand(this.tied, this.sweeper.kernel.time);
  }

  useStep(step: number): void {
    this.sweeper.useStep(step);
  }

  sweep(temperature: number): void {
    this.sweeper.sweep(temperature);
    this.energy = this.floor + this.sweeper.energy;
  }

  polish(timetable: Timetable, isOver: () => boolean): Solution | undefined {
    const sweeper = this.untiedSweeper;
    const reduction = sweeper === this.sweeper ? this.tied : this.problem.reduction;
    sweeper.kernel.time.set(project(reduction, timetable));
    sweeper.useStep(1);
    sweeper.forbidViolations();
    const round = (): Solution | undefined => {
      // Blocks with chords, which untying makes, need other pieces for other moves.
      if (sweeper !== this.sweeper) sweeper.regroup();
      sweeper.sweep(0);
      return this.solutionOf(expand(reduction, sweeper.kernel.time));
    };
    return descend(this.solutionOf(timetable), round, IDLE_ROUNDS, isOver);
  }

  private solutionOf(timetable: Timetable): Solution | undefined {
    const { original } = this.problem;
    return isFeasible(original, timetable) ? { timetable, cost: weightedSlack(original, timetable) } : undefined;
  }
}
