// The integer program of an integrated problem, or of a part of it.
import { sumOf } from "../../core/collections";
import type { PeriodicActivity } from "../../core/model/ean";
import { Model } from "../../core/solver/model";
import type { Solver } from "../../core/solver/solver";
import { evaluate, type EvaluatedPlan } from "../evaluate";
import type { GroupJourney } from "../passengers/journeys";
import type { FixedLoad } from "../problem";
import { allCorridors, type Corridors, promisingCorridors, variablesOf } from "./corridors";
import { addLines, GIVEN_LINES } from "./line-block";
import { requireNonNegative } from "./linear";
import { addFixedLoad, addPassengerFlow } from "./passenger-flow";
import type { Scope } from "./scope";
import { addTimetable, isConditional } from "./timetable-block";
import { addFixedTours, addVehicleFlow, vehicleVariables } from "./vehicle-flow";

/** So many variables for passengers leave a subproblem solvable within seconds. */
const SUBPROBLEM_FLOW_VARIABLES = 1500;
const NO_CORRIDORS: Corridors = { routed: [], held: [] };

export interface ProgramResult {
  readonly plan?: EvaluatedPlan;
  /** For the scope. Infinity if it holds no feasible plan. */
  readonly bound: number;
}

/** Solves the whole program. Undefined, with nothing built, if it would have more than so many variables. */
export async function solveProgram(
  scope: Scope,
  solver: () => Solver,
  mostVariables = Infinity,
): Promise<ProgramResult | undefined> {
  const { ean, passengers, vehicles, fixedLoads } = scope.problem;
  // An activity that is priced or restricts has a slack and an offset.
  const timed = sumOf(fixedLoads, (load) => load.activities.length) + ean.events.length;
  const conditional = sumOf(ean.activities, (activity) => Number(isConditional(scope, activity)));
  const left = mostVariables - 2 * (timed + conditional) - (vehicles ? vehicleVariables(vehicles) : 0);
  const corridors = passengers ? allCorridors(scope, passengers, left) : NO_CORRIDORS;
  return corridors && variablesOf(corridors.routed) <= left ? solveWithin(scope, corridors, solver) : undefined;
}

/** The best plan that the solver finds by changing the free lines of a scope. */
export async function solveSubproblem(scope: Scope, solver: () => Solver): Promise<EvaluatedPlan | undefined> {
  const { passengers } = scope.problem;
  const corridors = passengers ? promisingCorridors(scope, passengers, SUBPROBLEM_FLOW_VARIABLES) : NO_CORRIDORS;
  return (await solveWithin(scope, corridors, solver)).plan;
}

/** @param solver is asked for once the model stands, so that its time limit allows for the building */
async function solveWithin(scope: Scope, { routed, held }: Corridors, solver: () => Solver): Promise<ProgramResult> {
  const { problem, incumbent } = scope;
  const { passengers, vehicles } = problem;
  const model = new Model(problem.name);
  model.offset = problem.constant;

  const heldLoads = loadsOf(held);
  const loads = [...problem.fixedLoads, ...heldLoads].map((load) => {
    return { ...load, activities: load.activities.filter((activity) => scope.leastDuration(activity) < Infinity) };
  });
  const priced = new Set([
    ...loads.flatMap((load) => load.activities),
    ...routed.flatMap(({ arcs }) => passengers?.network.activitiesOn(arcs) ?? []),
  ]);
  const frees = (line: number): boolean => scope.frees(line);
  const lines = problem.lines ? addLines(model, problem.lines, incumbent?.frequencies, frees) : GIVEN_LINES;
  const timetable = addTimetable(model, scope, lines, priced);
  if (!timetable) return { bound: Infinity };

  const supply = { problem, model, lines, timetable };
  for (const load of loads) addFixedLoad(supply, load);
  for (const { activities } of heldLoads) requireNonNegative(model, lines.operated(activities[0].tail).minus(1));
  if (passengers) for (const corridor of routed) addPassengerFlow(supply, passengers, corridor);
  if (vehicles?.fixedTours) addFixedTours(supply, vehicles, vehicles.fixedTours);
  else if (vehicles) addVehicleFlow(supply, scope, vehicles);

  const { outcome, solution } = await solver().solve(model);
  if (!solution) return { bound: outcome === "infeasible" ? Infinity : -Infinity };
  const plan = { timetable: timetable.timetableIn(solution), frequencies: lines.frequenciesIn(solution) };
  return { plan: evaluate(problem, plan), bound: solution.bound };
}

function loadsOf(journeys: readonly GroupJourney[]): FixedLoad[] {
  const loads = new Map<PeriodicActivity, number>();
  for (const { pair, activities } of journeys) {
    for (const activity of activities) loads.set(activity, (loads.get(activity) ?? 0) + pair.passengers);
  }
  return Array.from(loads, ([activity, passengers]) => ({ activities: [activity], passengers }));
}
