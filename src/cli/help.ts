import type { Config } from "../core/config/config";
import { log } from "../core/log";
import type { Program } from "../core/program";
import { type Choice, chosenModel, type Script, type Targets } from "../core/target";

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

/** Undefined if the config names no valid model: the help is what its user needs then. */
function modelIfValid(choice: Choice, config: Config): string | undefined {
  try {
    return chosenModel(choice, config);
  } catch {
    return undefined;
  }
}

function modelLines(runs: Script | Choice, config: Config): string[] {
  if (typeof runs === "function") return [];
  const current = modelIfValid(runs, config);
  const names = Object.keys(runs.models).map((name) => (name === current ? `[${name}]` : name));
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
