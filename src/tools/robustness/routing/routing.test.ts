import { range, sumOf } from "../../../core/collections";
import { OdMatrix } from "../../../core/model/od";
import { Random } from "../../../core/random";
import { rerouted } from "./routing";

const [STOPS, LEAST_CHANGE, PENALTY] = [6, 2, 3];

/** Random trips of three lines. Many drives and waits take no time, which is what could upset a sweep by time. */
function randomSchedule(random, trips) {
  const [events, lineOf, drivesAndWaits] = [[], [], []];
  for (let trip = 0; trip < trips; trip++) {
    const stops = random.shuffle(range(STOPS)).slice(0, 2 + random.below(3));
    let time = random.below(5 * trips);
    for (let k = 0; k < 2 * stops.length - 2; k++, time += random.below(2) * random.below(9)) {
      const head = { index: events.length, type: k % 2 ? "arrival" : "departure", stop: stops[(k + 1) >> 1], time };
      if (k > 0) drivesAndWaits.push({ type: k % 2 ? "drive" : "wait", tail: events.at(-1), head, lower: 0 });
      events.push(head);
      lineOf.push(trip % 3);
    }
  }
  const service = { events, lineOf, drivesAndWaits, givenChanges: [] };
  return { service, times: Int32Array.from(events, (event) => event.time), turnarounds: [] };
}

const costOf = ({ type, tail, head }) =>
  type === "change" ? 0.99 * (head.time - tail.time) + PENALTY : head.time - tail.time;

/** Bellman and Ford, with an arc for every change. */
function cheapest({ events, lineOf, drivesAndWaits }, origin, destination) {
  const [arrivals, departures] = ["arrival", "departure"].map((type) => events.filter((event) => event.type === type));
  const changes = arrivals.flatMap((tail) =>
    departures
      .filter((head) => head.stop === tail.stop && head.time - tail.time >= LEAST_CHANGE)
      .filter((head) => lineOf[head.index] !== lineOf[tail.index])
      .map((head) => ({ type: "change", tail, head })),
  );
  const cost = events.map(({ type, stop, time }) => (type === "departure" && stop === origin ? time : Infinity));
  for (let improved = true; improved;) {
    improved = false;
    for (const arc of [...drivesAndWaits, ...changes]) {
      if (cost[arc.tail.index] + costOf(arc) >= cost[arc.head.index]) continue;
      cost[arc.head.index] = cost[arc.tail.index] + costOf(arc);
      improved = true;
    }
  }
  return Math.min(...arrivals.filter(({ stop }) => stop === destination).map(({ index }) => cost[index]));
}

test("a passenger takes a cheapest path, and changes only between different lines", () => {
  const random = new Random(1);
  const parameters = {
    start: 0,
    end: 1,
    period: 1000,
    capacity: 9,
    changePenalty: PENALTY,
    createdChanges: { lower: LEAST_CHANGE, upper: 60 },
  };
  let changes = 0;
  for (let round = 0; round < 200; round++) {
    const schedule = randomSchedule(random, round % 2 ? 8 : 60);
    const { routing } = rerouted(schedule, new OdMatrix([{ origin: 0, destination: 1, passengers: 1 }]), parameters);
    const used = routing?.activities.filter((activity) => activity.passengers > 0);
    const cost = routing ? routing.groups[0].departure.time + sumOf(used, costOf) : Infinity;
    expect(cost).toBeCloseTo(cheapest(schedule.service, 0, 1), 6);
    expect(used?.filter(({ type }) => type === "change").length).toBe(routing?.groups[0].changes);
    changes += routing?.groups[0].changes ?? 0;
  }
  expect(changes).toBeGreaterThan(20);
});
