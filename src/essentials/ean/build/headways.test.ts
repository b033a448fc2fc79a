import fc from "fast-check";
import { mod } from "../../../core/arithmetic";
import { range } from "../../../core/collections";
import { violatedActivities } from "../../../core/model/ean";
import { conceptFrom, ptnFrom } from "../../../testing/networks";
import { withHeadways } from "./headways";
import { buildEan } from "./network";

const period = 24;
const ptn = ptnFrom([[1, 2]], true);
const frequency = fc.constantFrom(1, 2, 3, 4);

test.each([
  ["SIMPLE", false],
  ["PRODUCT_OF_FREQUENCIES", false],
  ["PRODUCT_OF_FREQUENCIES", true],
  ["LCM_OF_FREQUENCIES", false],
  ["LCM_OF_FREQUENCIES", true],
] as const)(
  "%s (one run for all: %s) allows exactly the shifts that keep all runs apart",
  (model, frequencyAsAttribute) => {
    const parameters = {
      period,
      waiting: { lower: 1, upper: 1 },
      change: { lower: 1, upper: 24 },
      frequencyAsAttribute,
    };
    fc.assert(
      fc.property(frequency, frequency, fc.integer({ min: 1, max: 3 }), (first, second, headway) => {
        const concept = conceptFrom(
          ptn,
          [first, second].map((f) => [f, 1, 2]),
        );
        const ean = withHeadways(buildEan(ptn, concept, parameters), [headway], model, parameters);
        for (const shift of range(period)) {
          const runs = [first, second].map((f, line) => range(f).map((run) => line * shift + (run * period) / f));
          const apart = runs[0].every((a) =>
            runs[1].every((b) => Math.min(mod(a - b, period), mod(b - a, period)) >= headway),
          );
          const times = Int32Array.from(
            ean.events,
            (e) => runs[e.line - 1][e.repetition - 1] + Number(e.type === "arrival"),
          );
          expect(violatedActivities(ean, times, period).length === 0).toBe(apart);
        }
      }),
      { numRuns: 20 },
    );
  },
);
