import fc from "fast-check";
import { survivors } from "./genetic";

const ratings = fc.array(fc.record({ prediction: fc.nat(8), travelTime: fc.nat(8) }), { minLength: 1, maxLength: 20 });

test("PARETO keeps every rating that is not dominated, and both selections the fittest first", () => {
  fc.assert(
    fc.property(ratings, fc.integer({ min: 1, max: 6 }), (all, poolSize) => {
      const [quality, pareto] = ["QUALITY", "PARETO"].map((selection) => survivors(all, { selection, poolSize }));
      const predictions = all.map((a) => a.prediction).sort();
      expect(quality.map((a) => a.prediction)).toEqual(predictions.slice(0, poolSize));
      expect(pareto[0].prediction).toBe(predictions[0]);
      const beats = (a, b) =>
        a.prediction <= b.prediction &&
        a.travelTime <= b.travelTime &&
        a.prediction + a.travelTime < b.prediction + b.travelTime;
      const front = all.filter((b) => !all.some((a) => beats(a, b)));
      for (const rating of front) expect(pareto).toContainEqual(rating);
      const distinct = new Set(front.map((a) => a.prediction)).size;
      expect(pareto).toHaveLength(Math.max(distinct, Math.min(poolSize, all.length)));
    }),
  );
});
