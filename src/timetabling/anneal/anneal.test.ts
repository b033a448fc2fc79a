import { spawn } from "node:child_process";
import fc from "fast-check";
import { builtScript } from "../../core/package-root";
import { Random } from "../../core/random";
import { allVectors } from "../../testing/networks";
import { withScratch } from "../../testing/scratch";
import { pespOf } from "../pesp";
import { contractFixedActivities, expand, hasImpossibleActivity } from "../reduce";
import { anneal } from "./anneal";
import { runChain } from "./chain";
import { SearchState } from "./search-state";
import { Sweeper } from "./sweeper";

function instances(period, events) {
  const activity = fc
    .tuple(fc.nat(events - 1), fc.nat(events - 1), fc.nat(2 * period), fc.nat(period + 2), fc.nat(9))
    .map(([tail, head, lower, span, weight]) => ({ tail, head, lower, upper: lower + span, weight }));
  return fc.array(
    activity.filter(({ tail, head }) => tail !== head),
    { minLength: events, maxLength: 2 * events },
  );
}

function costOf(activities, period, time, penalty = Infinity) {
  return activities.reduce((total, { tail, head, lower, upper, weight }) => {
    const slack = (((time[head] - time[tail] - lower) % period) + period) % period;
    return total + weight * slack + (lower + slack > upper ? penalty : 0);
  }, 0);
}

test("finds the optimum of brute force, and nothing where no timetable exists", () => {
  fc.assert(
    fc.property(instances(7, 5), (activities) => {
      const optimum = Math.min(...[...allVectors(4, 7)].map((time) => costOf(activities, 7, [0, ...time])));
      const reduction = contractFixedActivities(pespOf(7, 5, activities));
      const observer = { progress: () => undefined, shouldStop: () => false };
      const found = hasImpossibleActivity(reduction.pesp)
        ? undefined
        : runChain({ pesp: reduction.pesp, seed: "1", sweeps: 400 }, observer);
      expect(found ? costOf(activities, 7, expand(reduction, found)) : Infinity).toBe(optimum);
    }),
  );
});

test.each([1, 3])("moves report their true change in cost, with step %d", (step) => {
  fc.assert(
    fc.property(instances(24, 8), (activities) => {
      const random = new Random(1);
      const state = new SearchState(
        pespOf(24, 8, activities),
        Int32Array.from({ length: 8 }, () => random.below(24)),
        random,
      );
      state.penalty.fill(50);
      state.temperature = 30;
      state.useStep(step);
      const sweeper = new Sweeper(state);
      for (let sweep = 0; sweep < 5; sweep++) {
        const before = costOf(activities, 24, state.time, 50);
        const change = sweeper.sweep();
        expect(before + change).toBeCloseTo(costOf(activities, 24, state.time, 50));
      }
    }),
  );
});

test("a seed repeats, and a start is never worsened", async () => {
  const random = new Random(2);
  const activities = Array.from({ length: 200 }, () => {
    const lower = random.below(60);
    return { tail: random.below(40), head: random.below(40), lower, upper: lower + 59, weight: random.below(20) };
  });
  const pesp = pespOf(60, 40, activities);
  const options = { seed: 5, threads: 2, sweeps: 200 };
  const start = await anneal(pesp, options);
  expect(await anneal(pesp, options)).toEqual(start);
  const again = await anneal(pesp, { seed: 6, threads: 1, sweeps: 1, start });
  expect(costOf(activities, 60, again)).toBeLessThanOrEqual(costOf(activities, 60, start));
});

test("Ctrl-C writes the best timetable so far", () =>
  withScratch("toy", async (scratch) => {
    scratch.run("lc-line-concept ean");
    const script = builtScript("timetabling/anneal/main");
    const child = spawn(process.execPath, [script, "basis/Config.cnf", "tim_timelimit=600", "tim_threads=1"], {
      cwd: scratch.folder,
    });
    child.stdout.on("data", (text) => /% done/.test(text) && child.kill("SIGINT"));
    expect(await new Promise((resolve) => child.on("exit", resolve))).toBe(0);
    scratch.run("tim-timetable-evaluate");
    expect(scratch.statistic().tim_feasible).toBe("true");
  }));
