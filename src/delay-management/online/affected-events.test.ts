import { range } from "../../core/collections";
import { Random } from "../../core/random";
import { holds } from "../operated-ean";
import { Propagation } from "../propagate/propagate";
import { AffectedEvents } from "./affected-events";

/** Five trains over the same three tracks, with headways between all and every change that the plan allows. */
function corridor(random) {
  const [events, activities] = [[], []];
  const link = (type, tail, head, lower) => activities.push({ id: activities.length + 1, type, tail, head, lower });
  for (const train of range(5)) {
    for (const step of range(6)) {
      const time = 200 * train + 300 * step + random.below(100);
      events.push({ id: events.length + 1, index: events.length, time, train, step });
      if (step > 0) link(step % 2 ? "drive" : "wait", events.at(-2), events.at(-1), 200);
    }
  }
  for (const tail of events) {
    for (const head of events.filter(({ train, step }) => train !== tail.train && step % 2 === 0)) {
      if (head.step === tail.step) link("headway", tail, head, 100);
      if (head.step === tail.step + 1 && head.time >= tail.time + 60) link("change", tail, head, 60);
    }
  }
  return { events, activities };
}

test.each(range(20))("settling the affected events equals a whole pass (seed %i)", (seed) => {
  const random = new Random(seed);
  const ean = corridor(random);
  const propagation = new Propagation(ean);
  const rulesFor = (plan, times) => ({
    swapHeadways: true,
    waits: (change, ready) => holds(change, plan) && ready <= plan[change.head.index] + 120,
    giveWay(event) {
      for (const { planned, swapped } of propagation.pairs.filter((pair) => pair.planned.tail.index === event)) {
        if (holds(planned, times) || holds(swapped, times) || (event + planned.head.index) % 4 === 0) continue;
        times[event] = times[swapped.tail.index] + swapped.lower;
      }
    },
  });
  const [plan, times, expected] = range(3).map(() => Int32Array.from(ean.events, (event) => event.time));
  const affected = new AffectedEvents(propagation, plan, times);
  const known = new Map();
  for (let round = 0; round < 15; round++) {
    const [{ id, tail }, seconds] = [ean.activities[random.below(25)], random.below(700)];
    const before = expected.slice();
    if (round % 2) known.set(id, (known.get(id) ?? 0) + seconds);
    else times[tail.index] = expected[tail.index] += seconds;
    propagation.run(expected, known, rulesFor(before, expected));
    propagation.run(times, known, rulesFor(plan, times), affected.from(tail.index));
    expect([times, plan]).toEqual([expected, expected]);
  }
});
