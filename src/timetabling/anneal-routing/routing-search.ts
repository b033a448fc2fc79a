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
import { Router } from "./router";
import { spreadOverRuns, weightsOf } from "./weights";

const HOT = 5;
const WARM = 0.7;
const COLD = 0.15;
/** Few, as each round of the descent routes everybody. */
const IDLE_ROUNDS = 3;
/** The sweeps between two searches for new paths take this many times as long as such a search. */
const SWEEP_RATIO = 3;
/** The share of the blocks that is shifted to find the paths that moves would open. */
const SHAKEN_SHARE = 0.2;
/** What the newest routes count for in the background. On their own, they would tie the lines to where they are. */
const BLEND = 0.2;
/** Roughly the nanoseconds per path of the pool, in a sweep and in handing it to the kernel. */
const PATH_WORK = 150;

/**
 * The search for the least perceived travel time. The busiest OD pairs choose from a pool of paths during each move. The
 * others are the background: fixed weights, which follow their routes slowly.
 */
export class RoutingSearch implements Search {
  readonly temperatures = { hot: HOT, warm: WARM, cold: COLD };
  readonly period: number;
  /** The time on shortest paths if nothing had slack. */
  readonly floor: number;
  readonly loadWork: number;
  energy = Infinity;
  cost = Infinity;
  private readonly router: Router;
  private readonly pool: PathPool;
  private readonly sweeper: Sweeper;
  private readonly moves: ReroutingMoves;
  private background: Float64Array;
  /** What the weights miss of the cost, as of the last routing. */
  private unweighted = 0;
  private workSinceRouting = 0;

  constructor(
    private readonly problem: RoutingProblem,
    private readonly random: Random,
  ) {
    this.period = problem.original.period;
    this.router = new Router(problem);
    this.pool = new PathPool(problem.demands);
    this.loadWork = this.router.work + PATH_WORK * this.pool.capacity;
    const ideal = this.router.route();
    this.floor = ideal.total;
    this.background = weightsOf(problem, ideal.flow);
    this.sweeper = new Sweeper({ ...problem.reduction.pesp, weight: this.background }, random);
    this.moves = new ReroutingMoves(this.sweeper, random);
  }

  get work(): number {
    return this.sweepWork * (1 + 1 / SWEEP_RATIO);
  }

  load(timetable?: Timetable): void {
    const isFirst = this.energy === Infinity;
    const current = this.timetable();
    if (!isFirst && timetable?.every((time, event) => time === current[event])) return;
    if (timetable) this.sweeper.kernel.time.set(project(this.problem.reduction, timetable));
    else this.sweeper.scatter();
    // Routes in a random timetable say less about where passengers want to go than those without slack.
    if (isFirst && !timetable) this.background = this.spreadWeights(this.router.route(undefined, this.pool).flow);
    this.reroute((flow) => (isFirst && timetable ? this.spreadWeights(flow) : this.blended(flow)));
  }

  timetable(): Timetable {
    return expand(this.problem.reduction, this.sweeper.kernel.time);
  }

  useStep(step: number): void {
    this.sweeper.useStep(step);
  }

  sweep(temperature: number): void {
    this.move(temperature);
    this.cost = Infinity;
    this.workSinceRouting += this.sweepWork;
    if (this.workSinceRouting > SWEEP_RATIO * (this.router.work + this.loadWork)) {
      this.router.route(this.shaken(), this.pool);
      const cost = this.reroute((flow) => this.blended(flow));
      if (this.sweeper.violations === 0) this.cost = cost;
    }
    this.energy = this.sweeper.kernel.run.pooledTime() + this.sweeper.energy + this.unweighted;
  }

  /** With the background on its very routes, no move at temperature 0 can raise the true cost. */
  polish(timetable: Timetable, isOver: () => boolean): Solution | undefined {
    const { sweeper, problem } = this;
    sweeper.useStep(1);
    sweeper.forbidViolations();
    sweeper.kernel.time.set(project(problem.reduction, timetable));
    const evaluate = (): Solution | undefined => {
      const solution = { timetable: this.timetable(), cost: this.reroute((flow) => weightsOf(problem, flow)) };
      return isFeasible(problem.original, solution.timetable) ? solution : undefined;
    };
    const round = (): Solution | undefined => {
      this.move(0);
      return evaluate();
    };
    return descend(evaluate(), round, IDLE_ROUNDS, isOver);
  }

  private get sweepWork(): number {
    return this.sweeper.work + PATH_WORK * this.pool.capacity * (0.5 + this.period / this.sweeper.step / 120);
  }

  private move(temperature: number): void {
    const { run, weight } = this.sweeper.kernel;
    this.moves.sweep(temperature);
    // On fixed routes, the exact moves over trees re-time the dwells, which rigid shifts cannot.
    run.assignPassengers();
    this.sweeper.sweep(temperature);
    weight.set(this.background);
    run.measurePaths();
  }

  /** Renews pool, background and moves for the current timetable, and returns its exact cost. */
  private reroute(backgroundFor: (flow: Float64Array) => Float64Array): number {
    const { kernel } = this.sweeper;
    const { total, flow } = this.router.route(kernel.time, this.pool);
    this.background = backgroundFor(flow);
    this.pool.upload(kernel);
    kernel.weight.set(this.background);
    kernel.run.assignPassengers();
    this.moves.renew();
    kernel.weight.set(this.background);
    this.unweighted = total - kernel.run.pooledTime() - kernel.run.weightedSlack();
    this.workSinceRouting = 0;
    return total;
  }

  private spreadWeights(flow: Float64Array): Float64Array {
    return weightsOf(this.problem, spreadOverRuns(this.problem, flow));
  }

  private blended(flow: Float64Array): Float64Array {
    return this.spreadWeights(flow).map((weight, activity) => BLEND * weight + (1 - BLEND) * this.background[activity]);
  }

  private shaken(): Timetable {
    const { random, period, sweeper } = this;
    const delays = sweeper.blocks.trees.map(() => (random.uniform() < SHAKEN_SHARE ? random.below(period) : 0));
    return sweeper.kernel.time.map((time, event) => (time + delays[sweeper.blocks.blockOf[event]]) % period);
  }
}
