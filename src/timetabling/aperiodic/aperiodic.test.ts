import fc from "fast-check";
import { sumOf } from "../../core/collections";
import { allVectors } from "../../testing/networks";
import { aperiodicTimetable } from "./aperiodic";

function eanOf(times, rows) {
  const events = times.map((time, index) => ({ id: index + 1, index, time, stop: index + 1 }));
  const activities = rows.map(([tail, head, lower, span, passengers, type = "drive"], k) => {
    return { id: k + 1, type, tail: events[tail], head: events[head], lower, upper: lower + span, passengers };
  });
  return { events, activities };
}

function costOf({ activities }, time) {
  return sumOf(activities, ({ tail, head, lower, upper, passengers }) => {
    const duration = time[head.index] - time[tail.index];
    return duration >= lower && duration <= upper ? passengers * duration : Infinity;
  });
}

test("finds the optimum of brute force, or names a contradiction", () => {
  const row = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2), fc.nat(3), fc.nat(9));
  const forward = row.map(([tail, step, ...rest]) => [tail, Math.min(3, tail + 1 + step), ...rest]);
  const vectors = [...allVectors(4, 9)];
  fc.assert(
    fc.property(fc.array(forward, { minLength: 2, maxLength: 6 }), (rows) => {
      const ean = eanOf([90, 140, 95, 120], rows);
      const optimum = Math.min(...vectors.map((time) => costOf(ean, time)));
      if (optimum === Infinity)
        return expect(() => aperiodicTimetable(ean, 100)).toThrow(/contradict: drive \d.*; drive/);
      const time = aperiodicTimetable(ean, 100);
      expect(costOf(ean, time)).toBe(optimum);
      expect(Math.min(...time)).toBeGreaterThanOrEqual(100);
    }),
  );
});

test("a pair of headways keeps the planned order", () => {
  const rows = [
    [0, 1, 120, 60, 0, "headway"],
    [1, 0, 120, 60, 0, "headway"],
    [1, 0, 0, 3600, 5, "change"],
  ];
  expect([...aperiodicTimetable(eanOf([900, 0], rows), 0)]).toEqual([120, 0]);
});
