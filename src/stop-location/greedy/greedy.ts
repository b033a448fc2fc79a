import { getOrCreate, minBy } from "../../core/collections";
import type { Candidate } from "../covering/candidates";
import { type Covering, withoutRedundant } from "../covering/covering";

/** The candidates that may still cover a point. */
type Need = Set<Candidate>;

function isSubset<T>(part: ReadonlySet<T>, whole: ReadonlySet<T>): boolean {
  return part.size <= whole.size && [...part].every((item) => whole.has(item));
}

/** The covering matrix by rows and by columns, as it shrinks. */
class Remainder {
  readonly needs: Set<Need>;
  readonly needsOf = new Map<Candidate, Set<Need>>();
  readonly chosen: Candidate[] = [];

  constructor(covering: Covering) {
    this.needs = new Set(covering.needs.map((need) => new Set(need)));
    for (const need of this.needs) {
      for (const candidate of need) getOrCreate(this.needsOf, candidate, () => new Set<Need>()).add(need);
    }
  }

  choose(candidate: Candidate): void {
    this.chosen.push(candidate);
    for (const need of this.needsOf.get(candidate) ?? []) this.dropNeed(need);
  }

  /** Applies the rules that keep an optimal cover, until none applies. */
  reduce(): void {
    for (let before = Infinity; this.needs.size + this.needsOf.size < before;) {
      before = this.needs.size + this.needsOf.size;
      for (const [candidate, met] of this.needsOf) if (this.isDominated(candidate, met)) this.dropCandidate(candidate);
      for (const need of this.needs) {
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
    for (const candidate of need) this.needsOf.get(candidate)?.delete(need);
  }

  private dropCandidate(candidate: Candidate): void {
    for (const need of this.needsOf.get(candidate) ?? []) need.delete(candidate);
    this.needsOf.delete(candidate);
  }
}

/** Takes the candidate that covers the most open points, whenever no forced or dominated choice is left. */
export function greedyCover(covering: Covering): Candidate[] {
  const remainder = new Remainder(covering);
  for (;;) {
    remainder.reduce();
    const best = minBy(remainder.needsOf, ([, met]) => -met.size);
    if (!best) return withoutRedundant(covering, remainder.chosen);
    remainder.choose(best[0]);
  }
}
