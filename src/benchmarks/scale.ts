// make bench-scale [ARGS="parts=stops,plan sides=16,51 REWARD"]: the steps that are not exact, on a small and a large
// generated town. Arguments without = name models to leave out.
import type { Overrides } from "../core/config/config";
import { messageOf } from "../core/errors";
import { runMain } from "../core/program";
import { type Scratch, withScratch } from "../testing/scratch";
import { selection, settingsAmong, words } from "./arguments";
import { measure, type Measurement, printHeader, printRow, secondsOf } from "./measure";
import { EXPLOSIVE, PARTS, type Step } from "./scale-steps";
import { writeTown } from "./scale-town";

/** The setting that picks the model comes first. */
function nameOf([target, , settings = {}]: Step): string {
  const [key, value] = Object.entries(settings).at(0) ?? [];
  const model = typeof value === "string" ? `, \`${value}\`` : value === true ? `, \`${key}\`` : "";
  return `\`${target}\`${model}`;
}

function refusal(scratch: Scratch, target: string, settings?: Overrides): string {
  let output = "";
  const seconds = secondsOf(() => ({ output } = scratch.make(target, settings)));
  if (!output.includes("A9")) throw new Error(`make ${target} was not refused:\n${output}`);
  return `refused in ${seconds.toFixed(1)}`;
}

function cellsOf(towns: readonly Scratch[], stopRatio: number, [target, job, settings]: Step): (string | number)[] {
  if (job === EXPLOSIVE) return [...towns.flatMap((town) => [refusal(town, target, settings), ""]), "", ""];
  const runs = towns.map((town): Measurement => measure(town, target, settings));
  return [
    ...runs.flatMap(({ seconds, megabytes }) => [seconds.toFixed(1), Math.round(megabytes)]),
    Math.round(runs[1].seconds / runs[0].seconds),
    Math.round(stopRatio ** job),
  ];
}

function runPart(towns: readonly Scratch[], sides: readonly number[], steps: readonly Step[]): void {
  towns.forEach((town, k) => writeTown(town, sides[k]));
  for (const step of steps) {
    try {
      printRow(nameOf(step), ...cellsOf(towns, (sides[1] / sides[0]) ** 2, step));
    } catch (error) {
      // The other steps are still worth their minutes.
      console.error(messageOf(error));
      process.exitCode = 1;
    }
  }
}

runMain(async () => {
  const settings = settingsAmong("parts", "sides");
  const sides = (settings.sides ?? "16,51").split(",").map(Number);
  const isWanted = ([, , overrides = {}]: Step): boolean =>
    !Object.values(overrides).some((model) => words.includes(String(model)));

  printHeader("Step", ...sides.flatMap((side) => [`${side * side} stops: s`, "MB"]), "Time ×", "Job ×");
  for (const part of selection(settings.parts?.split(","), Object.keys(PARTS))) {
    await withScratch("template", (small) =>
      withScratch("template", (large) => runPart([small, large], sides, PARTS[part].filter(isWanted))),
    );
  }
});
