import fc from "fast-check";
import { conceptFrom, ptnFrom } from "../../testing/networks";
import { EmptyTrips } from "../empty-trips";
import { evaluateSchedule } from "../evaluation/evaluate";
import { cheapestSchedule } from "./ip";

// 1 -2- 2 -3- 3, with times and lengths equal
const ptn = ptnFrom([
  [1, 2, 2],
  [2, 3, 3],
]);
const distance = (a, b) => Math.abs([0, 2, 5][a - 1] - [0, 2, 5][b - 1]);
const stop = fc.integer({ min: 1, max: 3 });
const trips = fc
  .array(fc.tuple(stop, stop, fc.nat(25), fc.integer({ min: 1, max: 6 })), { minLength: 1, maxLength: 6 })
  .map((rows) =>
    rows.map(([startStop, endStop, startTime, duration], k) => {
      const events = { startEvent: k, periodicStartEvent: k, endEvent: k, periodicEndEvent: k };
      return { ...events, startStop, endStop, startTime, endTime: startTime + duration, line: 1 };
    }),
  );

/** Takes the trips by start time and tries each vehicle, and a new one, for each. */
function bruteForce([trip, ...rest], lastTrips, fleet) {
  const depotLeg = (at) => 2.5 * distance(fleet.depot ?? at, at);
  if (!trip) return lastTrips.reduce((sum, last) => sum + depotLeg(last.endStop), 0);
  const reused = lastTrips.map((last, k) => {
    const [way, gap] = [distance(last.endStop, trip.startStop), trip.startTime - last.endTime];
    return gap < way + fleet.turnover
      ? Infinity
      : 2 * way + 0.5 * gap + bruteForce(rest, lastTrips.with(k, trip), fleet);
  });
  return Math.min(
    fleet.vehicleCost + depotLeg(trip.startStop) + bruteForce(rest, [...lastTrips, trip], fleet),
    ...reused,
  );
}

test("the schedule is feasible and as cheap as brute force", () => {
  fc.assert(
    fc.property(
      trips,
      fc.nat(2),
      fc.constantFrom(undefined, 1, 2),
      fc.constantFrom(3, 1000),
      (list, turnover, depot, vehicleCost) => {
        const emptyRates = { perKilometre: 2, perSecond: 0.5 };
        const fleet = { emptyTrips: new EmptyTrips(ptn, (time) => time), turnover, depot, vehicleCost, emptyRates };
        const schedule = cheapestSchedule(list, fleet);
        const concept = conceptFrom(ptn, [[1, 1, 2]]);
        const statistic = evaluateSchedule({ schedule, trips: list, ptn, concept, fleet, fullRates: emptyRates });
        expect(statistic.vs_feasible).toBe(true);
        expect(statistic.vs_empty_cost).toBeCloseTo(
          bruteForce(
            list.toSorted((a, b) => a.startTime - b.startTime),
            [],
            fleet,
          ),
        );
      },
    ),
    { numRuns: 200 },
  );
});
