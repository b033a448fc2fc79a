import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../core/package-root";
import { costOf } from "../testing/annealing";
import { hasReference, referencePath } from "../testing/reference";

const rowsOf = (file) =>
  fs
    .readFileSync(file, "utf8")
    .split("\n")
    .filter((line) => /^\d+;/.test(line))
    .map((line) => line.split(";").map(Number));

(hasReference ? test : test.skip)("the kept timetable of R4L4 is feasible, with the documented slack", () => {
  const time = Object.fromEntries(rowsOf(path.join(PACKAGE_ROOT, "records/R4L4.tim")));
  const activities = rowsOf(referencePath("benchmarks/pesplib/R4L4.txt")).map(
    ([, tail, head, lower, upper, weight]) => ({ tail, head, lower, upper, weight }),
  );
  const slack = costOf(activities, 60, time);
  expect(slack).toBe(35_708_479);
  expect(fs.readFileSync(path.join(PACKAGE_ROOT, "doc/annealing.md"), "utf8")).toContain(slack.toLocaleString("en"));
});
