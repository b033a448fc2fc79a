import { spawn } from "node:child_process";
import fc from "fast-check";
import { builtScript } from "../../core/package-root";
import { Random } from "../../core/random";
import { annealInProcess, costOf, pespInstances } from "../../testing/annealing";
import { allVectors } from "../../testing/networks";
import { withScratch } from "../../testing/scratch";
import { pespOf } from "../pesp";
import { contractFixedActivities, hasImpossibleActivity } from "../reduce";
import { anneal } from "./anneal";
import { SlackSearch } from "./slack-search";

test("finds the optimum of brute force, and nothing where no timetable exists", () =>
  fc.assert(
    fc.asyncProperty(pespInstances(7, 5), async (activities) => {
      const optimum = Math.min(...[...allVectors(4, 7)].map((time) => costOf(activities, 7, [0, ...time])));
      const original = pespOf(7, 5, activities);
      const reduction = contractFixedActivities(original);
      const found = hasImpossibleActivity(reduction.pesp)
        ? undefined
        : await annealInProcess(new SlackSearch({ original, reduction }, new Random(1)), 400);
      expect(found ? costOf(activities, 7, found.timetable) : Infinity).toBe(optimum);
      expect(found?.cost ?? Infinity).toBe(optimum);
    }),
    { numRuns: 60 },
  ));

test("a long period is refined to the single time unit", async () => {
  const random = new Random(3);
  const planted = Array.from({ length: 12 }, () => random.below(3600));
  const activities = planted.flatMap((_, tail) =>
    [1, 5].map((ahead) => {
      const head = (tail + ahead) % 12;
      const lower = (planted[head] - planted[tail] + 3600) % 3600;
      const isRun = ahead === 1 && tail % 3 < 2;
      return { tail, head, lower, upper: lower + (isRun ? 90 : 3599), weight: isRun ? 1 + random.below(9) : tail % 2 };
    }),
  );
  const found = await anneal(pespOf(3600, 12, activities), { threads: 1, sweeps: 2000 });
  expect(costOf(activities, 3600, found)).toBe(0);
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
