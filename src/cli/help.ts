import type { Config } from "../core/config/config";
import { log } from "../core/log";
import type { Program } from "../core/program";
import type { Choice, Script, Targets } from "../core/target";

const NAME_WIDTH = 36;
const LINE_WIDTH = 118;

function wrapped(words: readonly string[], indent: number): string[] {
  const lines = [" ".repeat(indent) + words[0]];
  for (const word of words.slice(1)) {
    if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push(" ".repeat(indent + 1));
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

function modelLines(runs: Script | Choice, config: Config): string[] {
  if (typeof runs === "function") return [];
  const current = config.has(runs.key) ? config.string(runs.key).toLowerCase() : "";
  const names = Object.keys(runs.models).map((name) => (name.toLowerCase() === current ? `[${name}]` : name));
  return [
    ...wrapped([`${runs.key}:`, ...names], NAME_WIDTH + 5),
    ...Object.values(runs.models).flatMap((model) => modelLines(model, config)),
  ];
}

export function helpText(stages: Readonly<Record<string, Targets>>, config: Config): string {
  const sections = Object.entries(stages).flatMap(([heading, targets]) => [
    "",
    heading,
    ...Object.entries(targets).flatMap(([name, { help, runs }]) => [
      `  ${name.padEnd(NAME_WIDTH)} ${help}`,
      ...modelLines(runs, config),
    ]),
  ]);
  return [
    "Usage: make TARGET [key=value ...]",
    "A key=value holds for one run; basis/Private-Config.cnf keeps settings. Brackets mark this dataset's models.",
    ...sections,
  ].join("\n");
}

export function helpProgram(stages: Readonly<Record<string, Targets>>): Program {
  return { run: (dataset) => Promise.resolve(log.print(helpText(stages, dataset.config))) };
}
