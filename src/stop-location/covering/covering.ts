import { groupBy } from "../../core/collections";
import { log } from "../../core/log";
import type { Ptn } from "../../core/model/ptn";
import { type Family, type Model, sum } from "../../core/solver/model";
import { describeSolution } from "../../core/solver/quality";
import type { Solver } from "../../core/solver/solver";
import { covers, isCovered, type Point } from "../coverage";
import { type Candidate, candidatesOf } from "./candidates";

/** The set covering problem that the models on an existing network share. */
export interface Covering {
  /** Those that cover a point that no existing stop does. */
  readonly candidates: readonly Candidate[];
  /** For each such point, the candidates that cover it. */
  readonly needs: readonly (readonly Candidate[])[];
}

export function coveringOf(ptn: Ptn, points: readonly Point[], radius: number): Covering {
  const candidates = candidatesOf(ptn, points, radius);
  const needs = points
    .filter((point) => !isCovered(point, ptn.stops, radius))
    .map((point) => candidates.filter((candidate) => covers(candidate, point, radius)))
    .filter((need) => need.length > 0);
  const useful = new Set(needs.flat());
  return { candidates: candidates.filter((candidate) => useful.has(candidate)), needs };
}

/** The candidates of each track that has some, from left to right. */
export function alongTracks(candidates: readonly Candidate[]): Candidate[][] {
  const byTrack = groupBy(candidates, (candidate) => candidate.track);
  return Array.from(byTrack.values(), (onTrack) => onTrack.sort((a, b) => a.position - b.position));
}

/** Drops stops that no point depends on, the last first. That makes no objective worse. */
export function withoutRedundant({ needs }: Covering, stops: readonly Candidate[]): Candidate[] {
  const kept = new Set(stops);
  const needsOf = new Map(stops.map((stop): [Candidate, (readonly Candidate[])[]] => [stop, []]));
  for (const need of needs) for (const candidate of need) needsOf.get(candidate)?.push(need);
  for (const stop of stops.toReversed()) {
    kept.delete(stop);
    if (needsOf.get(stop)?.some((need) => !need.some((other) => kept.has(other)))) kept.add(stop);
  }
  return stops.filter((stop) => kept.has(stop));
}

/** Adds the rows that have every point covered to a model, and solves it from a cover. */
export async function solveCovering(
  model: Model,
  built: Family<Candidate>,
  covering: Covering,
  start: Iterable<Candidate>,
  solver: Solver,
): Promise<Candidate[]> {
  for (const need of covering.needs) model.atLeast(sum(need, built), 1);
  for (const candidate of start) model.start(built(candidate), 1);
  const solution = await solver.solveOrFail(model);
  log.info(`Stop location: ${describeSolution(solution)}`);
  return withoutRedundant(
    covering,
    covering.candidates.filter((candidate) => solution.value(built(candidate)) === 1),
  );
}
