import { minOf, range } from "../../../core/collections";
import { Random } from "../../../core/random";
import { ptnFrom } from "../../../testing/networks";
import { gravityOd } from "./gravity";
import { journeySearch } from "./journeys";

// Stops at x = 0, 1, 2 km. At 60 km/h, a kilometre takes one minute on the network and five off it.
const ptn = ptnFrom([
  [1, 2],
  [2, 3],
]);
const speeds = { vehicle: 60, slowdown: 5, dwell: 2 };
const at = (x, demand = 0) => ({ x, y: 0, demand });

test("a journey pays for access, egress and the stops on the way, or stays off the network", () => {
  const journeys = journeySearch(ptn, [at(2.2), at(0.1)], speeds)(at(-0.2));
  expect(journeys.minutes.map((minutes, k) => [minutes, journeys.ride(k)?.map((stop) => stop.id)])).toEqual([
    [expect.closeTo(1 + 1 + 2 + 1 + 1), [1, 3]],
    [expect.closeTo(1.5), undefined],
  ]);
});

test.each([
  [false, 1 / 4],
  [true, 1 / 16],
])("each point sends its demand by the gravity law (by travel time: %s)", (byTravelTime, farOdds) => {
  const od = gravityOd(ptn, [at(0, 20000), at(1, 100), at(2, 300)], { speeds, byTravelTime }, new Random(1));
  expect([od.get(1, 2) + od.get(1, 3), od.total]).toEqual([20000, 20400]);
  expect(od.get(1, 3) / 20000).toBeCloseTo((300 * farOdds) / (100 + 300 * farOdds), 1.7);
});

test("the seed decides the matrix", () => {
  const draw = (seed) =>
    gravityOd(ptn, [at(0, 500), at(1, 500), at(2, 500)], { speeds, byTravelTime: true }, new Random(seed)).entries;
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});

test.each(range(5))("journeys are the fastest over all pairs of stops (seed %i)", (seed) => {
  const random = new Random(seed);
  const links = range(20).map(() => [1 + random.below(10), 1 + random.below(10), 1 + random.below(6)]);
  const network = ptnFrom(links, seed % 2 === 1);
  const points = range(8).map(() => ({ x: 10 * random.uniform(), y: random.uniform() }));
  const off = (a, b) => 5 * Math.hypot(a.x - b.x, a.y - b.y);
  const rides = network.shortestPaths((edge) => edge.length + 2);
  const over = (from, [first, last], to) =>
    first === last ? Infinity : off(from, first) + rides.from(first.index).distance[last.index] - 2 + off(last, to);
  const stopPairs = network.stops.flatMap((first) => network.stops.map((last) => [first, last]));
  const journeysFrom = journeySearch(network, points, speeds);
  for (const from of points) {
    const { minutes, ride } = journeysFrom(from);
    points.forEach((to, k) => {
      expect(minutes[k]).toBeCloseTo(
        Math.min(
          off(from, to),
          minOf(stopPairs, (stops) => over(from, stops, to)),
        ),
        9,
      );
      expect(minutes[k]).toBeCloseTo(ride(k) ? over(from, ride(k), to) : off(from, to), 9);
    });
  }
});
