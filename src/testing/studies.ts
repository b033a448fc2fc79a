// What the tests of studies share.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { builtScript } from "../core/package-root";
import { type CsvRow, parseCsv } from "./csv";
import type { MakeResult, Scratch } from "./scratch";

export const resultsOf = (scratch: Scratch): Promise<CsvRow[]> => parseCsv(scratch.read("study/results.csv"));

export function writeStudy(scratch: Scratch, ...lines: string[]): void {
  scratch.write("basis/Study.cnf", `${lines.join("\n")}\n`);
}

export async function until(condition: () => boolean): Promise<void> {
  for (const deadline = Date.now() + 60_000; !condition(); await sleep(50)) {
    if (Date.now() > deadline) throw new Error(`It never came to pass that ${condition.toString()}`);
  }
}

/** Whether a scenario whose name begins so has got as far as its algorithm. */
export function isExecuting(scratch: Scratch, name: string): boolean {
  const folder = scratch.has("study") && fs.readdirSync(scratch.path("study")).find((entry) => entry.startsWith(name));
  const log = `study/${folder}/scenario.log`;
  return scratch.has(log) && scratch.read(log).includes("Begin execution");
}

/** A study that runs while the test goes on. */
export function startStudy(scratch: Scratch): { child: ChildProcess; ended: Promise<MakeResult> } {
  const child = spawn(process.execPath, [builtScript("cli/make"), "study", "basis/Config.cnf"], {
    cwd: scratch.folder,
    timeout: 100_000,
  });
  let output = "";
  child.stdout.on("data", (chunk: Buffer) => (output += chunk.toString()));
  return { child, ended: once(child, "close").then(() => ({ status: child.exitCode, output })) };
}
