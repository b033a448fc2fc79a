import { maxOf } from "../core/collections";
import type { Overrides } from "../core/config/config";
import { builtScript } from "../core/package-root";
import type { Scratch } from "../testing/scratch";

export interface Measurement {
  /** Wall-clock time, make and the start of Node included. */
  readonly seconds: number;
  /** The peak resident memory. */
  readonly megabytes: number;
  readonly output: string;
}

export function secondsOf(work: () => unknown): number {
  const begin = performance.now();
  work();
  return (performance.now() - begin) / 1000;
}

/** Runs make targets as a user does. A failure throws. */
export function measure(scratch: Scratch, targets: string, overrides: Overrides = {}): Measurement {
  const environment = { NODE_OPTIONS: `--require "${builtScript("benchmarks/peak-memory")}"` };
  let output = "";
  const seconds = secondsOf(() => (output = scratch.run(targets, overrides, environment)));
  const kilobytes = maxOf(output.matchAll(/^peak-kilobytes (\d+)$/gm), (match) => Number(match[1]));
  return { seconds, megabytes: kilobytes / 1024, output };
}

/** Prints a row of a Markdown table, ready for the docs. */
export function printRow(...cells: readonly (string | number)[]): void {
  console.log(
    `| ${cells.map((cell, k) => (k === 0 ? String(cell).padEnd(40) : String(cell).padStart(12))).join(" | ")} |`,
  );
}

export function printHeader(...cells: readonly string[]): void {
  printRow(...cells);
  printRow(...cells.map((_, k) => (k === 0 ? "---" : "---:")));
}

export function printMeasurement(
  name: string,
  { seconds, megabytes }: Omit<Measurement, "output">,
  ...rest: (string | number)[]
): void {
  printRow(name, seconds.toFixed(2), Math.round(megabytes), ...rest);
}
