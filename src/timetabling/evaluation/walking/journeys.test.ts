import fc from "fast-check";
import { mod } from "../../../core/arithmetic";
import { minOf, range, sumOf } from "../../../core/collections";
import { conceptFrom, odFrom, ptnFrom } from "../../../testing/networks";
import { buildEan } from "../../../essentials/ean/build/network";
import { walkingJourneys } from "./journeys";

const period = 12;

test("passengers of every minute take their best option", () => {
  // Line k leads from stop k to stop 5. Node 0 has footpaths to stops 1 to 4, and stop 5 has one to node 9.
  const line = fc.record({ departs: fc.nat(period - 1), rides: fc.integer({ min: 1, max: 10 }), walk: fc.nat(4) });
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(0, 0.5, 2),
      (lines, adaptionUtility) => {
        const ptn = ptnFrom(
          lines.map(({ rides }, k) => [k + 1, 5, rides]),
          true,
        );
        const bounds = { lower: 1, upper: period };
        const ean = buildEan(
          ptn,
          conceptFrom(
            ptn,
            lines.map((_, k) => [1, k + 1, 5]),
          ),
          { period, waiting: bounds, change: bounds },
        );
        const timetable = Int32Array.from(lines.flatMap(({ departs, rides }) => [departs, (departs + rides) % period]));
        const footpaths = {
          arcs: [...lines.map(({ walk }, k) => ({ from: 0, to: k + 1, time: walk })), { from: 5, to: 9, time: 1 }],
          stops: ptn.stops.map(({ id }) => ({ stop: id, node: id })),
          longestWalk: Infinity,
        };
        const perception = { period, changePenalty: 0, changeUtility: 1, walkingUtility: 2, adaptionUtility };
        const [[, journeys]] = walkingJourneys({ ean, timetable, footpaths, od: odFrom([[0, 9, period]]) }, perception);

        const waitFrom = (minute, { departs, walk }) => mod(departs - walk - minute, period);
        const expected = sumOf(range(period), (minute) => {
          const untilFirst = minOf(lines, (l) => waitFrom(minute, l));
          return minOf(lines, (l) => l.rides + 2 * (l.walk + 1) + adaptionUtility * (waitFrom(minute, l) - untilFirst));
        });
        expect(sumOf(journeys, ({ passengers, cost }) => passengers * cost)).toBeCloseTo(expected);
      },
    ),
  );
});
