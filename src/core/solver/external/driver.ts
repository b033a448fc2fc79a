import type { Answer, Limits, Outcome, Problem } from "../problem";

export const MODEL_FILE = "model.mps";

/** One call of a solver, in a folder that holds `MODEL_FILE`. */
export interface Call {
  readonly arguments: readonly string[];
  /** Commands for its standard input. */
  readonly input?: string;
  /** Further files to put into the folder, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

/** What a solver left behind. */
export interface Report {
  readonly log: string;
  /** Undefined if it wrote no such file. */
  file(name: string): Buffer | undefined;
}

/** How one solver's executable is called and understood. */
export interface Driver {
  readonly executable: string;
  readonly givesDuals: boolean;
  call(problem: Problem, limits: Limits): Call;
  /** In terms of the MPS file, a minimisation without constant. Undefined if the solver reached no verdict. */
  answer(report: Report, problem: Problem): Answer | undefined;
}

/** The words for each limit that is set. The gap always is, as most solvers by default stop short of the optimum. */
export function limitWords(limits: Limits, words: Record<keyof Limits, (value: number) => string[]>): string[] {
  const set: Limits = { ...limits, gap: limits.gap ?? 0 };
  return (Object.keys(words) as (keyof Limits)[]).flatMap((name) => {
    const value = set[name];
    return value === undefined ? [] : words[name](value);
  });
}

/** One line for each column of a start solution. */
export function startLines(start: Float64Array, line: (column: number, value: number) => string): string {
  return Array.from(start, (value, column) => `${line(column, value)}\n`).join("");
}

/** The first outcome, in the order given, whose pattern occurs in a text. */
export function outcomeIn(text: string, patterns: Partial<Record<Outcome, RegExp>>): Outcome | undefined {
  return (Object.keys(patterns) as Outcome[]).find((outcome) => patterns[outcome]?.test(text));
}

/** The number that a pattern's group captures. */
export function numberIn(text: string, pattern: RegExp): number | undefined {
  const value = Number(pattern.exec(text)?.[1]);
  return Number.isFinite(value) ? value : undefined;
}

/** A vector from all matches of a pattern that captures an index and a value. Solvers may leave zeros out. */
export function vectorIn(text: string, pattern: RegExp, length: number): Float64Array {
  const vector = new Float64Array(length);
  for (const [, index, value] of text.matchAll(pattern)) vector[Number(index)] = Number(value);
  return vector;
}
