import type { Timetable } from "../../core/model/ean";
import type { Random } from "../../core/random";
import { descend } from "../anneal/descent";
import type { Search, Solution } from "../anneal/search";
import { Sweeper } from "../anneal/sweeper";
import { isFeasible } from "../pesp";
import { expand, project } from "../reduce";
import { PathPool } from "./path-pool";
import type { RoutingProblem } from "./problem";
import { ReroutingMoves } from "./rerouting-moves";
import { type Assignment, Router } from "./router";

const HOT = 3;
const WARM = 0.7;
const COLD = 0.1;
/** The sweeps between two searches for new paths take this many times as long as such a search. */
const SWEEP_RATIO = 3;
/** The share of the blocks that is shifted to find the paths that moves would open. */
const SHAKEN_SHARE = 0.2;
/** Roughly the nanoseconds per path of the pool, in a sweep and in handing it to the kernel. */
const PATH_WORK = 150;

/**
 * The search for the least perceived travel time. The busiest OD pairs choose from a pool of paths during each move. The
 * others are the background: they keep their routes until the next search for paths.
 */
export class RoutingSearch implements Search {
  readonly temperatures = { hot: HOT, warm: WARM, cold: COLD };
  readonly period: number;
  /** The time on shortest paths if nothing had slack. */
  readonly floor: number;
  energy = Infinity;
  private readonly router: Router;
  private readonly pool: PathPool;
  private readonly sweeper: Sweeper;
  private readonly moves: ReroutingMoves;
  private background: Assignment;
  private workSinceRouting = 0;

  constructor(
    private readonly problem: RoutingProblem,
    private readonly random: Random,
  ) {
    this.period = problem.original.period;
    this.router = new Router(problem);
    this.pool = new PathPool(problem.demands);
    const ideal = this.router.route();
    this.floor = ideal.total;
    this.background = ideal;
    this.sweeper = new Sweeper({ ...problem.reduction.pesp, weight: ideal.flow }, random);
    this.moves = new ReroutingMoves(this.sweeper, random);
  }

  get work(): number {
    return this.sweepWork * (1 + 1 / SWEEP_RATIO);
  }

  get isFeasible(): boolean {
    return this.sweeper.violations === 0;
  }

  load(timetable?: Timetable): void {
    if (timetable) this.sweeper.kernel.time.set(project(this.problem.reduction, timetable));
    else this.sweeper.scatter();
    this.findPaths();
  }

  timetable(): Timetable {
    return expand(this.problem.reduction, this.sweeper.kernel.time);
  }

  useStep(step: number): void {
    this.sweeper.useStep(step);
  }

  sweep(temperature: number): void {
    const { sweeper } = this;
    const { run, weight } = sweeper.kernel;
    this.workSinceRouting += this.sweepWork;
    if (this.workSinceRouting > SWEEP_RATIO * (2 * this.router.work + PATH_WORK * this.pool.capacity)) {
      this.router.route(this.shaken(), this.pool);
      this.findPaths();
    }
    this.moves.sweep(temperature);
    // On fixed routes, the exact moves over trees re-time the dwells, which rigid shifts cannot.
    run.assignPassengers();
    sweeper.sweep(temperature);
    weight.set(this.background.flow);
    run.measurePaths();
    this.energy = run.pooledTime() + this.background.leastTime + sweeper.energy;
  }

  polish(timetable: Timetable, isOver: () => boolean): Solution | undefined {
    const { sweeper } = this;
    sweeper.useStep(1);
    sweeper.forbidViolations();
    const round = (): Solution | undefined => {
      this.sweep(0);
      const cost = this.findPaths();
      return this.isFeasible ? { timetable: this.timetable(), cost } : undefined;
    };
    sweeper.kernel.time.set(project(this.problem.reduction, timetable));
    const cost = this.findPaths();
    const start = isFeasible(this.problem.original, this.timetable())
      ? { timetable: this.timetable(), cost }
      : undefined;
    return descend(start, round, isOver);
  }

  private get sweepWork(): number {
    return this.sweeper.work + PATH_WORK * this.pool.capacity * (0.5 + this.period / this.sweeper.step / 120);
  }

  /** Renews pool, background and moves for the current timetable, and returns its exact cost. */
  private findPaths(): number {
    const { kernel } = this.sweeper;
    const routed = this.router.route(kernel.time, this.pool);
    this.background = routed;
    this.pool.upload(kernel);
    kernel.weight.set(routed.flow);
    kernel.run.assignPassengers();
    this.moves.renew();
    kernel.weight.set(routed.flow);
    this.workSinceRouting = 0;
    return routed.total;
  }

  private shaken(): Timetable {
    const { random, period, sweeper } = this;
    const delays = sweeper.blocks.trees.map(() => (random.uniform() < SHAKEN_SHARE ? random.below(period) : 0));
    return sweeper.kernel.time.map((time, event) => (time + delays[sweeper.blocks.blockOf[event]]) % period);
  }
}
