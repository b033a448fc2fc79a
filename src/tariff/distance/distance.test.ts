import { range } from "../../core/collections";
import { Random } from "../../core/random";
import { Model } from "../../core/solver/model";
import { Solver } from "../../core/solver/solver";
import { deviation, type Objective } from "../deviation";
import { nearestPrice } from "../nearest-price";
import { type DistanceFare, fitDistanceRates } from "./distance";

/** The manual's linear program. */
async function optimum(fares: DistanceFare[], objective: Objective) {
  const model = new Model("distance");
  const [fixed, factor, largest] = [model.variable(), model.variable(), model.variable({ cost: 1 })];
  for (const { reference, weight, kilometres } of fares) {
    const excess = objective === "sum" ? model.variable({ cost: 1 }) : largest;
    model.atLeast([[1 / weight, excess], fixed, [kilometres, factor]], reference);
    model.atMost([[-1 / weight, excess], fixed, [kilometres, factor]], reference);
  }
  return (await new Solver().solveOrFail(model)).objective;
}

describe.each<Objective>(["sum", "max"])("with the %s objective", (objective) => {
  test("distance and flat tariffs are as good as the linear program", async () => {
    for (const seed of range(40)) {
      const random = new Random(seed);
      // Rising, level and falling prices, so that both signs bind.
      const [base, slope] = [random.below(8) - 3, random.pick([-0.3, 0, 0.2, 1])];
      const fares = range(1 + random.below(25)).map(() => {
        const kilometres = random.below(12);
        const reference = Math.max(0, base + slope * kilometres + random.below(3));
        return { kilometres, reference, weight: 1 + random.below(seed % 5) };
      });

      const { fixedCosts, factorCosts } = fitDistanceRates(fares, objective);
      expect(Math.min(fixedCosts, factorCosts)).toBeGreaterThanOrEqual(0);
      const byDistance = deviation(fares, objective, (fare) => fixedCosts + factorCosts * fare.kilometres);
      expect(byDistance).toBeCloseTo(await optimum(fares, objective), 5);

      const flat = deviation(fares, objective, () => nearestPrice(fares, objective));
      expect(flat).toBeCloseTo(
        await optimum(
          fares.map((fare) => ({ ...fare, kilometres: 0 })),
          objective,
        ),
        5,
      );
    }
  });
});

test("an even number of equal weights has the mean of the middle two as its median", () => {
  expect(
    nearestPrice(
      [9, 1, 2, 5].map((reference) => ({ reference, weight: 1 })),
      "sum",
    ),
  ).toBe(3.5);
});
