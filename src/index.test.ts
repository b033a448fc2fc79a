import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { PACKAGE_ROOT } from "./core/package-root";
import { withScratch } from "./testing/scratch";

test("the algorithm in the manual runs against the package, which ES modules import too", () =>
  withScratch("toy", (scratch) => {
    const [, script] = /```js\n([^]*?)```/.exec(fs.readFileSync(`${PACKAGE_ROOT}/doc/library.md`, "utf8"));
    fs.mkdirSync(scratch.path("../node_modules"));
    fs.symlinkSync(PACKAGE_ROOT, scratch.path("../node_modules/lintim-ts"));
    scratch.write("fewest-lines.cjs", script);
    scratch.write(
      "evaluate.mjs",
      'import { Dataset, runTarget } from "lintim-ts"; await runTarget("lc-line-concept-evaluate", Dataset.open("."));',
    );
    for (const words of [["fewest-lines.cjs", "basis/Config.cnf", "lc_timelimit=10"], ["evaluate.mjs"]]) {
      execFileSync(process.execPath, words, { cwd: scratch.folder });
    }
    // No line has more than three of the seven edges.
    expect(scratch.statistic()).toMatchObject({ lc_feasible: "true", lc_prop_directed_lines: "6" });
  }));
