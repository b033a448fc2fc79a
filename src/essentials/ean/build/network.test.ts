import { conceptFrom, odFrom, ptnFrom } from "../../../testing/networks";
import { routePassengers } from "../route-passengers";
import { buildEan, syncGaps } from "./network";

const parameters = { period: 60, waiting: { lower: 1, upper: 3 }, change: { lower: 3, upper: 62 } };

test("runs are spread as LinTim spreads them", () => {
  expect(syncGaps(60, 7)).toEqual([8, 9, 8, 9, 8, 9]);
  expect(syncGaps(600, 9)).toEqual([66, 67, 66, 67, 67, 66, 67, 67]);
});

// 1 = 2 = 3    line 1, twice per period
//     |
//     4        line 2
test("passengers ride, dwell and change, and nobody turns back", () => {
  const ptn = ptnFrom([
    [1, 2, 5],
    [2, 3, 5],
    [2, 4, 7],
  ]);
  const ean = buildEan(
    ptn,
    conceptFrom(ptn, [
      [2, 1, 2, 3],
      [1, 2, 4],
    ]),
    parameters,
  );
  const count = (type) => ean.activities.filter((activity) => activity.type === type).length;
  expect([ean.events.length, ...["drive", "wait", "sync", "change"].map(count)]).toEqual([20, 10, 4, 4, 8]);

  routePassengers(
    ean,
    odFrom([
      [1, 3, 10],
      [1, 4, 1],
    ]),
    (activity) => activity.lower,
  );
  const used = (type) =>
    ean.activities.reduce((sum, activity) => sum + (activity.type === type ? activity.passengers : 0), 0);
  expect(["drive", "wait", "change"].map(used)).toEqual([22, 10, 1]);
  expect(ean.events.filter((event) => event.passengers > 0).map((event) => [event.stop, event.passengers])).toEqual([
    [3, 10],
    [4, 1],
  ]);
});

test("demand between unconnected lines is an error", () => {
  const ptn = ptnFrom([
    [1, 2],
    [3, 4],
  ]);
  const ean = buildEan(
    ptn,
    conceptFrom(ptn, [
      [1, 1, 2],
      [1, 3, 4],
    ]),
    parameters,
  );
  expect(() => routePassengers(ean, odFrom([[1, 4, 1]]), () => 1)).toThrow(
    "Error A7: Node 1 is not connected to node 4",
  );
});
