import { slackOf } from "../../core/model/ean";
import { buildEan } from "../../essentials/ean/build/network";
import { routePassengers } from "../../essentials/ean/route-passengers";
import { conceptFrom, odFrom, ptnFrom } from "../../testing/networks";
import { match } from "./match";

// 1 - 2 - 3 - 4, a line on each edge
test("changes that form no cycle all become tight, also with fractional passengers", () => {
  const ptn = ptnFrom([
    [1, 2, 7],
    [2, 3, 11],
    [3, 4, 13],
  ]);
  const parameters = { period: 60, waiting: { lower: 1, upper: 3 }, change: { lower: 3, upper: 62 } };
  const ean = buildEan(
    ptn,
    conceptFrom(ptn, [
      [2, 1, 2],
      [1, 2, 3],
      [3, 3, 4],
    ]),
    parameters,
  );
  routePassengers(
    ean,
    odFrom([
      [1, 4, 0.5],
      [4, 1, 20],
    ]),
    (activity) => activity.lower,
  );
  const timetable = match(ean, 60);
  const binding = ean.activities.filter((activity) => activity.type !== "change" || activity.passengers > 0);
  expect(new Set(binding.map((activity) => slackOf(activity, timetable, 60)))).toEqual(new Set([0]));
});
