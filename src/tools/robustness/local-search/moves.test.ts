import fc from "fast-check";
import { readOd } from "../../../core/files/od";
import { readPtn } from "../../../core/files/ptn";
import { withRobustJunction } from "../../../testing/robust-junction";
import { planParameters, readSchedule } from "../input";
import { routed } from "../routing/routing";
import { movesOf } from "./moves";

/** Raises events one rule at a time until nothing changes. */
function moveByHand({ service, routing, turnarounds, times: old }, moved, rules) {
  const times = [...old];
  times[moved.head.index] += rules.step;
  let changed;
  const raise = ({ index }, time) => {
    if (time > times[index]) [times[index], changed] = [time, true];
  };
  do {
    changed = false;
    for (const { type, tail, head, lower, upper } of [...routing.activities, ...turnarounds]) {
      raise(head, times[tail.index] + lower + rules.keptSlack(old[head.index] - old[tail.index] - lower));
      if (rules.keepUpperBounds && (type === "drive" || type === "wait")) raise(tail, times[head.index] - upper);
    }
    for (const a of rules.periodic ? service.events : []) {
      for (const b of service.events) {
        if (a.periodicId === b.periodicId) raise(b, old[b.index] + times[a.index] - old[a.index]);
      }
    }
  } while (changed);
  return times[moved.tail.index] - old[moved.tail.index] < rules.step ? times : undefined;
}

test("a move delays later events just enough", () =>
  withRobustJunction(async (scratch) => {
    const dataset = scratch.open();
    const ptn = readPtn(dataset);
    const plan = routed(readSchedule(dataset, ptn), readOd(dataset), planParameters(dataset.config));
    const rules = fc.record({
      step: fc.integer({ min: 1, max: 600 }),
      keptSlack: fc.constantFrom(
        (slack) => slack,
        (slack) => Math.ceil(slack / 2),
        (slack) => Math.min(slack, 30),
      ),
      periodic: fc.boolean(),
      keepUpperBounds: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.constantFrom(...plan.routing.activities, ...plan.turnarounds), rules, (activity, rule) => {
        const times = movesOf(plan, rule)(activity);
        expect(times && [...times]).toEqual(moveByHand(plan, activity, rule));
      }),
    );
  }));
