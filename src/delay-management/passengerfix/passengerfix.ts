import { groupBy, sumOf } from "../../core/collections";
import type { PassengerPath } from "../../core/model/delays";
import type { ExpandedEvent, Timetable } from "../../core/model/ean";
import { Model } from "../../core/solver/model";
import type { Solver } from "../../core/solver/solver";
import type { Optimiser } from "../decisions/optimiser";
import { RightOfWay } from "../decisions/right-of-way";

/** The claims of the paths with the most passengers that do not contradict each other. */
async function grantMostPassengers(
  rightOfWay: RightOfWay,
  paths: readonly PassengerPath[],
  solver: Solver,
): Promise<Set<ExpandedEvent>> {
  const contestedOf = (path: PassengerPath): ExpandedEvent[] =>
    rightOfWay.claimedBy(path).filter((event) => rightOfWay.rivals[event.index].length > 0);
  const groups = [
    ...groupBy(paths, (path) =>
      contestedOf(path)
        .map((event) => event.id)
        .join(),
    ).values(),
  ];
  const contested = new Set(groups.flatMap(([path]) => contestedOf(path)));

  const model = new Model("passenger-fix", "maximize");
  const first = model.binaries(contested, { name: "first" });
  const served = model.binaries(groups, { name: "served", cost: (group) => sumOf(group, (path) => path.passengers) });
  const greedy = rightOfWay.grantByWeight(paths, 100);
  for (const event of contested) {
    const rivals = rightOfWay.rivals[event.index].filter((rival) => contested.has(rival) && rival.index > event.index);
    for (const rival of rivals) model.atMost([first(event), first(rival)], 1);
    model.start(first(event), Number(greedy.has(event)));
  }
  for (const group of groups) {
    const events = contestedOf(group[0]);
    for (const event of events) model.atMost([served(group), [-1, first(event)]], 0);
    model.start(served(group), Number(events.every((event) => greedy.has(event))));
  }

  const solution = await solver.solveOrFail(model);
  const granted = new Set<ExpandedEvent>();
  for (const path of groups.filter((group) => solution.value(served(group))).flat()) {
    for (const event of rightOfWay.claimedBy(path)) granted.add(event);
  }
  return granted;
}

/** As many passengers as possible get the right of way, and all else is optimised. */
export async function passengerFix(optimiser: Optimiser, paths: readonly PassengerPath[]): Promise<Timetable> {
  const rightOfWay = new RightOfWay(optimiser.scenario);
  return rightOfWay.optimise(optimiser, await grantMostPassengers(rightOfWay, paths, optimiser.time.share(1 / 2)));
}
