import fc from "fast-check";
import { sumOf } from "../core/collections";
import { Model, sum } from "../core/solver/model";
import { Solver } from "../core/solver/solver";
import { conceptFrom, ptnFrom } from "../testing/networks";
import { assignmentSchedule } from "./assignment/assignment";
import { canalSchedule } from "./canal/canal";
import { EmptyTrips } from "./empty-trips";
import { evaluateSchedule } from "./evaluation/evaluate";
import { cheapestSchedule } from "./ip/ip";
import { minimalDecomposition } from "./mdm/mdm";
import { networkFlowSchedule } from "./network-flow/network-flow";
import { linePureSchedule } from "./simple/simple";
import { transportationSchedule } from "./transportation/transportation";

// 1 -2- 2 -3- 3 -1- 4
const ptn = ptnFrom([
  [1, 2, 2],
  [2, 3, 3],
  [3, 4, 1],
]);
const concept = conceptFrom(ptn, [
  [1, 1, 2],
  [1, 2, 3],
]);
const distance = (a, b) => Math.abs([0, 2, 5, 6][a - 1] - [0, 2, 5, 6][b - 1]);
const [DEPOT, PENALTY] = [2, 7];
const rates = { perKilometre: 2, perSecond: 0.5 };

const tripOf = ([startStop, endStop, startTime, duration], k) => {
  const events = { startEvent: k, periodicStartEvent: k, endEvent: k, periodicEndEvent: k };
  return { ...events, startStop, endStop, startTime, endTime: startTime + duration, line: 1 + (k % 2) };
};
const fleetOn = (network, turnover, vehicleCost) => {
  return {
    emptyTrips: new EmptyTrips(network, (time) => time),
    turnover,
    depot: DEPOT,
    vehicleCost,
    emptyRates: rates,
  };
};
const stop = fc.integer({ min: 1, max: 4 });
const instances = fc.tuple(
  fc
    .array(fc.tuple(stop, stop, fc.nat(30), fc.integer({ min: 1, max: 6 })), {
      minLength: 1,
      maxLength: 12,
      size: "max",
    })
    .map((rows) => rows.map(tripOf)),
  fc.tuple(fc.nat(2), fc.constantFrom(3, 12, 1000)).map(([turnover, cost]) => fleetOn(ptn, turnover, cost)),
);

const way = (i, j) => distance(i.endStop, j.startStop);
const fits = (i, j, gap) => i.endTime + way(i, j) + gap <= j.startTime;
const viaDepot = (i, j) => distance(i.endStop, DEPOT) + distance(DEPOT, j.startStop);
const plainDay = (i, j, { turnover }) => (fits(i, j, turnover) ? way(i, j) : Infinity);

/** Each model by the cost of trip j after trip i on the same day, and as the first of the next. */
const MODELS = {
  IP: {
    schedule: cheapestSchedule,
    day: (i, j, { turnover }) => (fits(i, j, turnover) ? 2 * way(i, j) + 0.5 * (j.startTime - i.endTime) : Infinity),
    night: (i, j, { vehicleCost }) => vehicleCost + 2.5 * viaDepot(i, j),
  },
  MDM: {
    schedule: minimalDecomposition,
    day: (i, j, { turnover }) => (way(i, j) === 0 && fits(i, j, turnover) ? 0 : Infinity),
    night: () => 1,
  },
  ASSIGNMENT: {
    schedule: assignmentSchedule,
    day: plainDay,
    night: (i, j, { vehicleCost }) => vehicleCost + way(i, j),
  },
  CANAL: {
    schedule: canalSchedule,
    day: (i, j, { turnover }) => (fits(i, j, way(i, j) === 0 ? turnover : 2 * turnover) ? way(i, j) : Infinity),
    night: (i, j, { vehicleCost }) => vehicleCost + way(i, j),
  },
  NETWORK_FLOW: {
    schedule: (trips, fleet) => networkFlowSchedule(trips, fleet, DEPOT),
    day: plainDay,
    night: (i, j, { vehicleCost }) => vehicleCost + viaDepot(i, j),
  },
  TRANSPORTATION: {
    schedule: (trips, fleet) => transportationSchedule(trips, fleet, PENALTY),
    day: plainDay,
    night: (i, j, { vehicleCost }) => vehicleCost,
    unserved: PENALTY,
  },
};

/** The assignment problem with a variable for each pair of trips. */
async function plainOptimum(trips, fleet, { day, night, unserved = Infinity }) {
  const model = new Model("assignment");
  const pairs = trips.flatMap((i) => trips.map((j) => ({ i, j })));
  const cost = ({ i, j }) => Math.min(day(i, j, fleet), night(i, j, fleet), i === j ? unserved : Infinity);
  const follows = model.reals(pairs, { cost });
  for (const trip of trips) {
    for (const side of ["i", "j"])
      model.equal(
        sum(
          pairs.filter((pair) => pair[side] === trip),
          follows,
        ),
        1,
      );
  }
  return (await new Solver().solveOrFail(model)).objective;
}

const tripsOn = (tour) => tour.legs.filter((leg) => leg.type === "TRIP");
const isFeasible = (schedule, trips, fleet) =>
  evaluateSchedule({ schedule, trips, ptn, concept, fleet, fullRates: rates }).vs_feasible;

test.each(Object.entries(MODELS))("%s is feasible and agrees with a plain LP", async (_, model) => {
  const property = fc.asyncProperty(instances, async ([trips, fleet]) => {
    const schedule = model.schedule(trips, fleet);
    const served = trips.filter((trip) => schedule.flatMap(tripsOn).some((leg) => leg.startEvent === trip.startEvent));
    expect(isFeasible(schedule, model.unserved ? served : trips, fleet)).toBe(true);
    const cost = sumOf(schedule, (tour) => {
      const circulation = schedule.filter((other) => other.circulation === tour.circulation);
      const [day, nextDay] = [tour, circulation[(circulation.indexOf(tour) + 1) % circulation.length]].map(tripsOn);
      return sumOf(day.entries(), ([k, trip]) =>
        day[k + 1] ? model.day(trip, day[k + 1], fleet) : model.night(trip, nextDay[0], fleet),
      );
    });
    expect(cost + PENALTY * (trips.length - served.length)).toBeCloseTo(await plainOptimum(trips, fleet, model));
  });
  await fc.assert(property, { numRuns: 40 });
});

test("SIMPLE is feasible and keeps each vehicle on its line", () => {
  const property = fc.property(instances, ([trips, fleet]) => {
    const schedule = linePureSchedule(trips, fleet.turnover);
    expect(isFeasible(schedule, trips, fleet)).toBe(true);
    for (const tour of schedule) expect(new Set(tripsOn(tour).map((trip) => trip.line)).size).toBe(1);
  });
  fc.assert(property);
});

test("no empty trip joins stops without a path", () => {
  const islands = fleetOn(
    ptnFrom([
      [1, 2],
      [3, 4],
    ]),
    0,
    1000,
  );
  const trips = [
    [1, 2, 0, 1],
    [3, 4, 50, 1],
  ].map(tripOf);
  expect(cheapestSchedule(trips, { ...islands, depot: undefined })).toHaveLength(2);
  expect(canalSchedule(trips, islands).map((tour) => tour.circulation)).toEqual([1, 2]);
  expect(() => cheapestSchedule(trips, islands)).toThrow("not connected with the depot");
});
