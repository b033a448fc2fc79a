// make bench-report: how long goevb's report takes to write, how large it is, and how fast it answers a selection.
import fs from "node:fs";
import { runMain } from "../core/program";
import { hasBrowser, launchBrowser, NO_BROWSER, visit } from "../testing/browser";
import { lintimDataset } from "../testing/reference";
import { withScratch } from "../testing/scratch";
import { measure, printHeader, printMeasurement, printRow } from "./measure";

const PAGES = { report: "graphics/report.html", mapgui: "graphics/map.html" };

/** Runs in the page: the milliseconds from each of some choices in a menu until the frame that shows it is done. */
async function answerTimes(id: string): Promise<number[]> {
  const menu = document.getElementById(id) as HTMLSelectElement;
  const times: number[] = [];
  for (let choice = 1; choice <= 20; choice++) {
    const begin = performance.now();
    menu.selectedIndex = choice;
    menu.dispatchEvent(new Event("change"));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - begin);
  }
  return times.sort((a, b) => a - b);
}

async function respond(report: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const { page } = await visit(browser, report);
    printHeader("goevb's report in Chromium", "Median ms", "Longest ms");
    for (const kind of ["line", "stop"]) {
      const times = await page.evaluate(answerTimes, `${kind}-menu`);
      printRow(`Selecting a ${kind}`, Math.round(times[times.length >> 1]), Math.round(times[times.length - 1]));
    }
  } finally {
    await browser.close();
  }
}

runMain(() =>
  withScratch(lintimDataset("goevb"), async (scratch) => {
    scratch.run("plan dm-delays dm-disposition-timetable", { tim_model: "MATCH", delays_seed: 1 });
    printHeader("goevb, planned and delayed", "Seconds", "Peak MB", "File MB");
    for (const [target, file] of Object.entries(PAGES)) {
      printMeasurement(
        `make ${target}`,
        measure(scratch, target),
        (fs.statSync(scratch.path(file)).size / 1e6).toFixed(2),
      );
    }
    console.log(hasBrowser ? "" : NO_BROWSER);
    if (hasBrowser) await respond(scratch.path(PAGES.report));
  }),
);
