// make bench-anneal [ARGS="slack long-period routing scaling kernel seconds=10"]: annealing against LinTim's results on its own
// datasets, its growth with the network, and what the kernel gains. `seconds` replaces all time limits.
import { sumOf } from "../core/collections";
import { periodOf } from "../core/config/time-model";
import { readPeriodicEan, readPeriodicTimetable } from "../core/files/periodic-ean";
import { slackOf } from "../core/model/ean";
import { runMain } from "../core/program";
import { afterStep, lintimDataset } from "../testing/reference";
import { Scratch } from "../testing/scratch";
import { kernelSpeed, scaling } from "./anneal-sweeps";
import { chosenParts, settingsAmong } from "./arguments";
import { measure, printHeader, printMeasurement, printRow } from "./measure";

const EAN_STEPS = { toy: "23-ean", grid: "23-ean", athens: "21-ean" };
/** The weighted slack of LinTim's MATCH followed by its ns_improve. */
const LINTIM_SLACK = { toy: 1842, grid: 10_831, athens: 10_732_256 };

function writtenSlack(scratch: Scratch): number {
  const dataset = scratch.open();
  const ean = readPeriodicEan(dataset);
  const [timetable, period] = [readPeriodicTimetable(dataset, ean), periodOf(dataset.config)];
  return Math.round(sumOf(ean.activities, (activity) => activity.passengers * slackOf(activity, timetable, period)));
}

function reportSlack(scratch: Scratch, name: string, seconds: number, reference: number): void {
  const run = measure(scratch, "tim-timetable", { tim_model: "anneal", tim_timelimit: seconds });
  printMeasurement(name, run, writtenSlack(scratch), reference);
}

function slack(seconds = 5): void {
  printHeader("Weighted slack", "Seconds", "Peak MB", "anneal", "LinTim");
  for (const name of ["toy", "grid", "athens"] as const) {
    afterStep(name, EAN_STEPS[name]).use((scratch) => reportSlack(scratch, name, seconds, LINTIM_SLACK[name]));
  }
}

function longPeriod(seconds = 30): void {
  printHeader("Weighted slack, period 3600", "Seconds", "Peak MB", "anneal", "Published");
  new Scratch(lintimDataset("for2083-grid")).use((scratch) =>
    reportSlack(scratch, "for2083-grid", seconds, writtenSlack(scratch)),
  );
}

/** anneal stops on its own amount of work, as more time changes next to nothing for it here. */
function routing(seconds = 60): void {
  const limits = { MATCH: -1, anneal: -1, anneal_routing: seconds };
  const report = (name: string, scratch: Scratch): void => {
    const times = Object.entries(limits).map(([tim_model, tim_timelimit]) => {
      scratch.run("tim-timetable tim-timetable-evaluate", { tim_model, tim_timelimit });
      return scratch.statistic().tim_perceived_time_average;
    });
    printRow(name, ...times);
  };
  printHeader("Perceived time", ...Object.keys(limits));
  for (const name of ["grid", "athens"] as const) {
    afterStep(name, EAN_STEPS[name]).use((scratch) => report(name, scratch));
  }
  new Scratch(lintimDataset("goevb")).use((scratch) => {
    scratch.run("lc-line-concept ean", { lc_model: "cost" });
    report("goevb", scratch);
  });
}

runMain(() => {
  const { seconds } = settingsAmong("seconds");
  for (const part of chosenParts({ slack, "long-period": longPeriod, routing, scaling, kernel: kernelSpeed })) {
    part(seconds ? Number(seconds) : undefined);
    console.log();
  }
});
