import { maxOf, minOf, range } from "../../core/collections";
import { Model, sum } from "../../core/solver/model";
import type { Solution } from "../../core/solver/solver";
import type { ZoneSystem } from "../tariff";
import { DeviationObjective } from "./deviation-objective";
import { addPriceList } from "./fit-prices";
import { PartitionModel } from "./partition-model";
import { priceFor } from "./price-list";
import { mostTraversed, type ZoneProblem } from "./problem";
import { traversedZones, type Zones } from "./zones";

export interface ZoneMip {
  readonly model: Model;
  readonly zonesOf: (solution: Solution) => Zones;
}

/** The exact model, with a start solution. Each journey picks the number of zones that it pays for. */
export function zoneMip(problem: ZoneProblem, start: ZoneSystem): ZoneMip {
  const { journeys, givenPrices, priceCount } = problem;
  const model = new Model("zone-tariff");
  const partition = new PartitionModel(model, problem, start.zones);
  const deviations = new DeviationObjective(model, problem.objective);

  // Moving prices into the range of the reference prices breaks no rule and adds no deviation. It keeps big M small.
  const lowest = minOf(journeys, (journey) => journey.reference);
  const highest = maxOf(journeys, (journey) => journey.reference);
  const startPrices = givenPrices ?? start.priceList.map((price) => Math.min(Math.max(price, lowest), highest));
  const price = givenPrices ? undefined : addPriceList(model, problem, startPrices);
  if (price) for (const k of range(priceCount)) model.setBounds(price(k), lowest, highest);

  for (const journey of journeys) {
    const { stops, reference } = journey;
    const counts = range(mostTraversed(problem, journey)).map((k) => k + 1);
    const traverses = model.binaries(counts, { name: "traverses" });
    model.equal(sum(counts, traverses), 1);
    partition.countZones(
      stops,
      counts.map((count) => [count, traverses(count)]),
    );

    const atStart = traversedZones(stops, start.zones, problem.counting);
    model.start(traverses(atStart), 1);
    const deviation = deviations.add(journey, priceFor(startPrices, atStart));
    if (price) {
      for (const count of counts) {
        model.atLeast([deviation, price(count - 1), [lowest - reference, traverses(count)]], lowest);
        model.atLeast([deviation, [-1, price(count - 1)], [reference - highest, traverses(count)]], -highest);
      }
    } else {
      const offBy = (count: number): number => Math.abs(reference - priceFor(startPrices, count));
      model.atMost([[-1, deviation], ...sum(counts, traverses, offBy)], 0);
    }
  }
  return { model, zonesOf: (solution) => partition.zonesIn((variable) => solution.value(variable)) };
}
