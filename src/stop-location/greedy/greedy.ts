import { getOrCreate, maxOf } from "../../core/collections";
import type { Candidate } from "../covering/candidates";
import { type Covering, withoutRedundant } from "../covering/covering";

/** The candidates that may still cover a point. */
type Need = Set<Candidate>;

function isSubset<T>(part: ReadonlySet<T>, whole: ReadonlySet<T>): boolean {
  return part.size <= whole.size && [...part].every((item) => whole.has(item));
}

/** The rows or columns of the covering matrix that have shrunk. Only those can have become forced or dominated. */
class Shrunk<T> extends Set<T> {
  private readonly position = new Map<T, number>();

  /** At first, all count as shrunk. */
  constructor(all: Iterable<T>) {
    super();
    for (const item of all) this.add(item).position.set(item, this.position.size);
  }

  /** Hands them over in the order of the matrix. */
  take(): T[] {
    const items = [...this].sort((a, b) => (this.position.get(a) ?? 0) - (this.position.get(b) ?? 0));
    this.clear();
    return items;
  }
}

/** The covering matrix by rows and by columns, as it shrinks. */
class Remainder {
  readonly needsOf = new Map<Candidate, Set<Need>>();
  readonly chosen: Candidate[] = [];
  private readonly needs: Set<Need>;
  private readonly shrunkNeeds: Shrunk<Need>;
  private readonly shrunkCandidates: Shrunk<Candidate>;

  constructor(covering: Covering) {
    this.needs = new Set(covering.needs.map((need) => new Set(need)));
    for (const need of this.needs) {
      for (const candidate of need) getOrCreate(this.needsOf, candidate, () => new Set<Need>()).add(need);
    }
    this.shrunkNeeds = new Shrunk(this.needs);
    this.shrunkCandidates = new Shrunk(this.needsOf.keys());
  }

  choose(candidate: Candidate): void {
    this.chosen.push(candidate);
    for (const need of this.needsOf.get(candidate) ?? []) this.dropNeed(need);
  }

  /** Applies the rules that keep an optimal cover, until none applies. */
  reduce(): void {
    while (this.shrunkCandidates.size > 0) {
      for (const candidate of this.shrunkCandidates.take()) {
        const met = this.needsOf.get(candidate);
        if (met && this.isDominated(candidate, met)) this.dropCandidate(candidate);
      }
      for (const need of this.shrunkNeeds.take()) {
        if (!this.needs.has(need)) continue;
        const [first] = need;
        if (need.size === 1) this.choose(first);
        // Whatever meets this need also meets any that has more candidates.
        for (const other of this.needsOf.get(first) ?? []) {
          if (other !== need && isSubset(need, other)) this.dropNeed(other);
        }
      }
    }
  }

  private isDominated(candidate: Candidate, met: ReadonlySet<Need>): boolean {
    if (met.size === 0) return true;
    const [rivals] = met;
    return [...rivals].some((rival) => rival !== candidate && isSubset(met, this.needsOf.get(rival) ?? new Set()));
  }

  private dropNeed(need: Need): void {
    this.needs.delete(need);
    for (const candidate of need) {
      this.needsOf.get(candidate)?.delete(need);
      this.shrunkCandidates.add(candidate);
    }
  }

  private dropCandidate(candidate: Candidate): void {
    for (const need of this.needsOf.get(candidate) ?? []) {
      need.delete(candidate);
      this.shrunkNeeds.add(need);
    }
    this.needsOf.delete(candidate);
  }
}

/** Takes the candidate that covers the most open points, whenever no forced or dominated choice is left. */
export function greedyCover(covering: Covering): Candidate[] {
  const remainder = new Remainder(covering);
  remainder.reduce();
  // No candidate ever gains a point, so one sweep for each count finds them in that order.
  for (let most = maxOf(remainder.needsOf.values(), (met) => met.size); most > 0; most--) {
    for (const [candidate, met] of remainder.needsOf) {
      if (met.size < most) continue;
      remainder.choose(candidate);
      remainder.reduce();
    }
  }
  return withoutRedundant(covering, remainder.chosen);
}
