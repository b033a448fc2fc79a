import { Solver } from "../../core/solver/solver";
import { conceptFrom, odFrom, ptnFrom } from "../../testing/networks";
import { evaluateConcept } from "./evaluate";
import { evaluateExtended } from "./extended";

// The worked example of LinTim's manual, section 5.5. Vehicles have one seat and dwell for 2.
//
//   1 --1-- 2 --1-- 3      blue 1-2-3, brown 1-3, and at frequency 2 red 1-2;
//   |       |       |      single lines 2-3 and 2-4
//   |       1-- 4   |
//   +-------5-------+
const ptn = ptnFrom([
  [1, 2, 1],
  [2, 3, 1],
  [2, 4, 1],
  [1, 3, 5],
]);

function evaluated(pairs) {
  const lines = conceptFrom(ptn, [
    [1, 1, 2, 3],
    [1, 1, 3],
    [2, 1, 2],
    [1, 2, 3],
    [1, 2, 4],
  ]);
  return {
    ptn,
    od: odFrom(pairs),
    loads: ptn.edges.map(() => ({ load: 0, minFrequency: 0, maxFrequency: 9 })),
    concept: lines.map((line) => ({ ...line, length: 1, cost: 1 })),
    times: { drive: (edge) => edge.lower, dwell: 2 },
    stopWaitingTime: 2,
  };
}
const parameters = {
  capacity: 1,
  transferTime: (from, to) => 60 / from + 60 / to + 5,
  minimalTransferTime: 8,
  integerFlows: false,
};

test.each([false, true])("the manual's example, integer flows %s", async (integerFlows) => {
  const input = evaluated([
    [1, 3, 2],
    [1, 4, 1],
  ]);
  expect(evaluateConcept(input)).toMatchObject({
    lc_time_average_without_transfers: 4,
    lc_uncapacitated_direct_travelers: 2,
  });
  expect(await evaluateExtended(input, { ...parameters, integerFlows }, new Solver())).toEqual({
    lc_perceived_time_average: 35,
    lc_prop_changes: 1,
    lc_obj_travel_time: expect.closeTo(6.33333, 4),
    lc_capacitated_perceived_time_average: expect.closeTo(35.33333, 4),
    lc_capacitated_prop_changes: expect.closeTo(1, 4),
    lc_obj_direct_travelers: 1,
  });
});

test("too few seats fail the evaluation and are located", () =>
  expect(evaluateExtended(evaluated([[1, 4, 2]]), parameters, new Solver())).rejects.toThrow("short on edge 3."));
