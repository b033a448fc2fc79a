import { getOrCreate, minBy, minOf, range, sumOf } from "../../core/collections";
import { errors } from "../../core/errors";
import { neighboursIn } from "../../core/graph/connectivity";
import type { OdMatrix } from "../../core/model/od";
import type { Ptn, Stop } from "../../core/model/ptn";
import { Model, sum } from "../../core/solver/model";
import type { Solver } from "../../core/solver/solver";
import { AllShortestPaths } from "./all-shortest-paths";

export interface CenterParameters {
  readonly minDegree: number;
  /** About this share of the stops may become centres. */
  readonly fraction: number;
  /** The radius of a centre, as a multiple of the mean distance between stops. */
  readonly centerRadius: number;
  /** The periphery begins at this multiple of the mean distance from a centre. */
  readonly peripheryRadius: number;
}

export interface Roles {
  readonly centers: Stop[];
  /** The farthest from a centre come first. */
  readonly peripheries: Stop[];
}

/** The mean of the finite distances between some stops and others. */
function meanDistance(
  some: readonly Stop[],
  others: readonly Stop[],
  distance: (one: Stop, other: Stop) => number,
): number {
  let [total, count] = [0, 0];
  for (const one of some) {
    for (const other of others) {
      if (distance(one, other) < Infinity) [total, count] = [total + distance(one, other), count + 1];
    }
  }
  return total / Math.max(1, count);
}

/** Centres are busy junctions whose surroundings do not overlap. The periphery is the dead ends and what lies far out. */
export async function centersAndPeripheries(
  ptn: Ptn,
  od: OdMatrix,
  parameters: CenterParameters,
  solver: Solver,
): Promise<Roles> {
  const { stops } = ptn;
  const paths = new AllShortestPaths(ptn, (edge) => edge.length);
  const neighbours = neighboursIn(ptn);
  const interactions = stops.map(() => 0);
  for (const { origin, destination, passengers } of od.pairs) {
    for (const stop of [origin, destination]) interactions[ptn.stopById.get(stop).index] += passengers;
  }

  const junctions = stops.filter((stop) => neighbours[stop.index].length >= parameters.minDegree);
  if (junctions.length === 0) {
    throw errors
      .infeasibleSetting("center-periphery", "lpool_min_degree_center", parameters.minDegree)
      .explained("No stop has that many neighbours.");
  }
  const candidates = busiest(junctions, interactions, parameters.fraction);
  const radius = parameters.centerRadius * meanDistance(stops, stops, (from, to) => paths.distance(from, to));
  const balls = new Map(
    candidates.map((center) => [center, stops.filter((stop) => paths.distance(center, stop) <= radius)]),
  );
  const centers = await disjointBalls(balls, interactions, solver);

  const toCenter = (center: Stop, stop: Stop): number => (stop === center ? Infinity : paths.distance(stop, center));
  const far = parameters.peripheryRadius * meanDistance(centers, stops, toCenter);
  const remoteness = (stop: Stop): number => minOf(centers, (center) => paths.distance(stop, center));
  const peripheries = stops
    .filter((stop) => !centers.includes(stop) && (neighbours[stop.index].length === 1 || remoteness(stop) > far))
    .sort((a, b) => remoteness(b) - remoteness(a));
  return { centers, peripheries };
}

/** The busiest stops, down to the largest drop in interactions near the wanted number. */
function busiest(stops: readonly Stop[], interactions: readonly number[], fraction: number): Stop[] {
  const ranked = stops.toSorted((a, b) => interactions[b.index] - interactions[a.index]);
  const [wanted, leeway] = [Math.ceil(fraction * interactions.length), 0.2 * interactions.length];
  const counts = range(ranked.length).filter(
    (count) => count > Math.max(0, Math.floor(wanted - leeway)) && count <= Math.ceil(wanted + leeway),
  );
  return ranked.slice(
    0,
    minBy(counts, (count) => interactions[ranked[count].index] - interactions[ranked[count - 1].index]),
  );
}

/** The centres whose balls share no stop and hold the most interactions. */
async function disjointBalls(
  balls: ReadonlyMap<Stop, readonly Stop[]>,
  interactions: readonly number[],
  solver: Solver,
): Promise<Stop[]> {
  const candidates = [...balls.keys()];
  const ballOf = (center: Stop): readonly Stop[] => balls.get(center) ?? [];
  const model = new Model("centers", "maximize");
  // The constant makes a ball without any demand worth choosing too.
  const worth = (center: Stop): number => 1e-3 + sumOf(ballOf(center), (stop) => interactions[stop.index]);
  const chosen = model.binaries(candidates, { cost: worth });
  const centersOver = new Map<Stop, Stop[]>();
  for (const [center, ball] of balls) for (const stop of ball) getOrCreate(centersOver, stop, () => []).push(center);
  for (const centers of centersOver.values()) model.atMost(sum(centers, chosen), 1);

  const taken = new Set<Stop>();
  for (const center of candidates) {
    if (ballOf(center).some((stop) => taken.has(stop))) continue;
    for (const stop of ballOf(center)) taken.add(stop);
    model.start(chosen(center), 1);
  }
  const solution = await solver.solveOrFail(model);
  return candidates.filter((center) => solution.value(chosen(center)) === 1);
}
