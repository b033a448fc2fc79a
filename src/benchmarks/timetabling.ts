// make bench-timetabling [ARGS="ip csp con_prop ns_improve"]: the timetabling models on LinTim's datasets and PESPlib.
import type { Overrides } from "../core/config/config";
import { runMain } from "../core/program";
import { afterStep, hasReference, lintimDataset, referencePath } from "../testing/reference";
import { Scratch } from "../testing/scratch";
import { chosenParts } from "./arguments";
import { measure, printHeader, printMeasurement } from "./measure";

/** The travel time of the written timetable, as the evaluation finds it. */
function travelTime(scratch: Scratch): number {
  scratch.run("tim-timetable-evaluate");
  const statistic = scratch.statistic();
  if (statistic.tim_feasible !== "true") throw new Error("The timetable is infeasible.");
  return Number(statistic.tim_obj_ptt1);
}

function report(name: string, scratch: Scratch, settings: Overrides, result: (travelTime: number) => string): void {
  scratch.use(() => {
    const measurement = measure(scratch, "tim-timetable", settings);
    printMeasurement(`${settings.tim_model} on ${name}`, measurement, result(travelTime(scratch)));
  });
}

const PARTS: Record<string, () => void> = {
  ip() {
    for (const tim_model of ["ip", "cb_ip"]) {
      const toy = afterStep("toy", "ci-timetabling-ip");
      report("toy", toy, { tim_model }, (time) => `${time}, gap ${toy.statistic().tim_pesp_gap}`);
    }
  },
  csp() {
    const bl1 = new Scratch();
    bl1.run("pesplib-import", { filename_pesplib_instance: referencePath("benchmarks/pesplib/BL1.txt") });
    report("BL1", bl1, { tim_model: "csp", tim_timelimit: 60 }, () => "feasible");
  },
  con_prop() {
    report("athens", afterStep("athens", "21-ean"), { tim_model: "con_prop", tim_cp_seed: 1 }, () => "feasible");
  },
  ns_improve() {
    const goevb = new Scratch(lintimDataset("goevb"));
    goevb.run("lc-line-concept ean tim-timetable", { tim_model: "MATCH" });
    const before = travelTime(goevb);
    // The limit leaves a second for reading and writing.
    const settings = { tim_model: "ns_improve", tim_nws_seed: 1, tim_nws_timelimit: 19 };
    report("goevb, from MATCH", goevb, settings, (time) => `gains ${before - time}`);
  },
};

runMain(() => {
  if (!hasReference) throw new Error("This benchmark needs the reference material: set LINTIM_REFERENCE.");
  const parts = chosenParts(PARTS);
  printHeader("Run", "Seconds", "Peak MB", "Result");
  for (const part of parts) part();
});
