import { ceilTolerantly } from "../../core/arithmetic";
import { groupBy, maxOf, range, sumOf } from "../../core/collections";
import { FlowNetwork, minCostFlow } from "../../core/graph/min-cost-flow";
import { UnionFind } from "../../core/graph/union-find";
import { type Family, Model, sum } from "../../core/solver/model";
import type { Solution, Solver } from "../../core/solver/solver";
import { type Drive, type LineBasedInstance, routesOver, type VehicleRoute } from "./routes";

/** The terminals, each with the number of vehicles that the runs leave there, and all empty drives between them. */
function emptyNetwork({ runs, distance }: LineBasedInstance): { surplus: Map<number, number>; drives: Drive[] } {
  const surplus = new Map<number, number>();
  for (const { from, to } of runs) {
    surplus.set(from, (surplus.get(from) ?? 0) - 1);
    surplus.set(to, (surplus.get(to) ?? 0) + 1);
  }
  const terminals = [...surplus.keys()];
  const drives = terminals.flatMap((from) => terminals.map((to) => ({ from, to, length: distance(from, to) })));
  return { surplus, drives: drives.filter(({ from, to, length }) => from !== to && length < Infinity) };
}

function shortestBalance({ surplus, drives }: ReturnType<typeof emptyNetwork>): Float64Array {
  const network = new FlowNetwork();
  const node = new Map(Array.from(surplus, ([terminal, vehicles]) => [terminal, network.addNode(vehicles)]));
  for (const { from, to, length } of drives) network.addArc(node.get(from) as number, node.get(to) as number, length);
  // There always is a flow, since a vehicle can drive back along its line.
  return minCostFlow(network)?.flow as Float64Array;
}

function repeated(drives: readonly Drive[], times: (drive: Drive, index: number) => number): Drive[] {
  return drives.flatMap((drive, k) => range(times(drive, k)).map(() => drive));
}

/** The routes with the shortest empty drives. */
export function shortestEmptyRoutes(instance: LineBasedInstance): VehicleRoute[] {
  const network = emptyNetwork(instance);
  const flow = shortestBalance(network);
  return routesOver(
    instance,
    repeated(network.drives, (_, k) => flow[k]),
  );
}

/**
 * Minimises `vehicleWeight` times the vehicles plus the empty length. Terminals that lines connect form a group, which
 * one route serves. A group needs whole vehicles for its minutes, but may pass the odd rest on to a group that one of its
 * empty drives leads to, since their routes then are one.
 */
function routeModel(
  instance: LineBasedInstance,
  vehicleWeight: number,
  kind: "integers" | "reals",
): { model: Model; drives: Drive[]; driven: Family<Drive> } {
  const { runs, period } = instance;
  const network = emptyNetwork(instance);
  const { surplus, drives } = network;
  const connected = new UnionFind(maxOf(surplus.keys(), (terminal) => terminal) + 1);
  for (const { from, to } of runs) connected.union(from, to);
  const groupOf = (terminal: number): number => connected.find(terminal);
  const groups = groupBy(runs, (run) => groupOf(run.from));
  const bridges = drives.filter(({ from, to }) => groupOf(from) !== groupOf(to));

  const model = new Model("line-based");
  const driven = model[kind](drives, { name: "empty", cost: (drive) => drive.length });
  const vehicles = model[kind](groups.keys(), { name: "vehicles", cost: vehicleWeight });
  const passed = model.reals(bridges, { name: "passed", upper: period });
  const [out, back] = [groupBy(drives, ({ from }) => from), groupBy(drives, ({ to }) => to)];
  for (const [terminal, count] of surplus) {
    model.equal([...sum(out.get(terminal) ?? [], driven), ...sum(back.get(terminal) ?? [], driven, -1)], count);
  }
  for (const bridge of bridges) model.atMost([passed(bridge), [-period, driven(bridge)]], 0);

  const flow = shortestBalance(network);
  drives.forEach((drive, k) => model.start(driven(drive), flow[k]));
  const startDrives = repeated(drives, (_, k) => flow[k]);
  for (const [group, served] of groups) {
    const leaves = ({ from }: Drive): boolean => groupOf(from) === group;
    const lengthOf = (some: readonly Drive[]): number => sumOf(some, (drive) => drive.length);
    model.atLeast(
      [
        [period, vehicles(group)],
        ...sum(drives.filter(leaves), driven, (drive) => -drive.length),
        ...sum(bridges.filter(leaves), passed),
        ...sum(
          bridges.filter(({ to }) => groupOf(to) === group),
          passed,
          -1,
        ),
      ],
      lengthOf(served),
    );
    model.start(vehicles(group), ceilTolerantly(lengthOf([...served, ...startDrives.filter(leaves)]) / period));
  }
  return { model, drives, driven };
}

export async function cheapestRoutes(
  instance: LineBasedInstance,
  vehicleWeight: number,
  solver: Solver,
): Promise<{ routes: VehicleRoute[]; solution: Solution }> {
  const { model, drives, driven } = routeModel(instance, vehicleWeight, "integers");
  const solution = await solver.solveOrFail(model);
  return {
    routes: routesOver(
      instance,
      repeated(drives, (drive) => solution.value(driven(drive))),
    ),
    solution,
  };
}

/** The linear relaxation of `cheapestRoutes`, which gives a lower bound and no routes. */
export function relaxedRoutes(instance: LineBasedInstance, vehicleWeight: number, solver: Solver): Promise<Solution> {
  return solver.solveOrFail(routeModel(instance, vehicleWeight, "reals").model);
}
