import fs from "node:fs";
import { afterStep, hasReference, lintimDataset, referencePath } from "../testing/reference";
import { withScratch } from "../testing/scratch";

(hasReference ? describe : describe.skip)("LinTim's datasets", () => {
  test.each(["toy", "grid", "athens", "ring", "goevb"])("%s is planned with the global config of 2021", (name) =>
    withScratch(lintimDataset(name), (scratch) => {
      scratch.write("../Global-Config.cnf", fs.readFileSync(lintimDataset("Global-Config.cnf"))).run("plan");
      expect(scratch.statistic()).toMatchObject({ lc_feasible: "true", tim_feasible: "true", vs_feasible: "true" });
    }),
  );

  test("ean and MATCH give LinTim's files on grid, byte for byte", () => {
    const scratch = afterStep("grid", "16-lc-line-concept-cost");
    scratch.run("ean tim-timetable");
    for (const [step, file] of [
      ["23-ean", "Activities-periodic.giv"],
      ["31-tim-timetable-match", "Timetable-periodic.tim"],
    ]) {
      const recorded = fs.readFileSync(referencePath("golden/grid", step, "output/timetabling", file), "utf8");
      expect(scratch.read(`timetabling/${file}`)).toBe(recorded);
    }
    scratch.remove();
  });
});
