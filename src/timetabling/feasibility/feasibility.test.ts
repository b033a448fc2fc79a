import fc from "fast-check";
import { range } from "../../core/collections";
import { SmallPesp, smallPesps } from "../../testing/small-pesps";
import { shrinkingConflicts } from "./conflict";
import { findCrowd } from "./crowding";
import { decide } from "./decide";
import { solveOrderEncoding } from "./order-encoding";
import { decideBySat } from "./sat";

function headways(events, gap, period) {
  return range(events).flatMap((head) =>
    range(head).map((tail) => ({ tail, head, lower: gap, upper: period - gap, weight: 0 })),
  );
}

test.each([
  ["the order encoding", 7, 4, solveOrderEncoding],
  ["the encoding of the kernel", 5, 6, decide],
  ["the ladder of grids", 12, 4, (pesp) => decide(pesp, 2)],
])("%s agrees with brute force", (_, period, events, solve) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(smallPesps(period, events), (instance) => {
      const verdict = solve(instance.pesp);
      outcomes.add(verdict === "infeasible");
      if (instance.optimum() === Infinity) expect(verdict).toBe("infeasible");
      else expect(instance.costOf(verdict)).toBeLessThan(Infinity);
    }),
    { numRuns: 40 },
  );
  expect(outcomes.size).toBe(2);
});

test.each([0, 100])("a conflict is infeasible and has nothing to spare, with bisection down to %d", (few) => {
  fc.assert(
    fc.property(smallPesps(6, 4), (instance) => {
      fc.pre(instance.optimum() === Infinity);
      const conflicts = [...shrinkingConflicts(instance.pesp, few)];
      for (const conflict of conflicts) expect(instance.only(conflict).optimum()).toBe(Infinity);
      const last = conflicts.at(-1);
      for (const dropped of last) {
        expect(instance.only(last.filter((activity) => activity !== dropped)).optimum()).toBeLessThan(Infinity);
      }
    }),
    { numRuns: 12 },
  );
});

test("a period of an hour in seconds is decided, also between the points of the coarse grids", () => {
  const spaced = (gap) => new SmallPesp(3600, 4, headways(4, gap, 3600));
  expect(spaced(899).costOf(decide(spaced(899).pesp))).toBe(0);
  expect(decide(spaced(1000).pesp)).toBe("infeasible");
});

test("a crowd is found across the repetitions of a line, and only where it is too large", () => {
  // Events 0 and 1 are runs of one line, which a sync keeps apart instead of a headway.
  const sync = { tail: 0, head: 1, lower: 4, upper: 4, weight: 0 };
  const track = (period) => new SmallPesp(period, 4, [sync, ...headways(4, 2, period).slice(1)]);
  expect(findCrowd(track(8).pesp)).toBeUndefined();
  expect(findCrowd(track(7).pesp).activities.toSorted()).toEqual(range(6));
});

test("a crowd is always a true conflict", () => {
  const bounds = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(2));
  fc.assert(
    fc.property(fc.array(bounds, { minLength: 6, maxLength: 6 }), (drawn) => {
      const activities = headways(4, 0, 7).map((pair, k) => {
        const [lower, span] = drawn[k];
        return { ...pair, lower, upper: lower + span };
      });
      const instance = new SmallPesp(7, 4, activities);
      const crowd = findCrowd(instance.pesp);
      fc.pre(crowd !== undefined);
      expect(instance.only(crowd.activities).optimum()).toBe(Infinity);
    }),
    { numRuns: 10 },
  );
});

test("the time limit ends a hopeless proof", async () => {
  const { pesp } = new SmallPesp(60, 31, headways(31, 2, 60));
  expect(await decideBySat(pesp, 0.2)).toEqual({ outcome: "stopped" });
});
