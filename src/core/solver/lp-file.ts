import { range } from "../collections";
import type { Problem } from "./problem";

/** A problem in CPLEX LP format, which every solver reads. */
export function lpText(problem: Problem, nameOf: (column: number) => string): string {
  const term = (coefficient: number, column: number): string =>
    `${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${nameOf(column)}`;
  // Readers limit the length of a line.
  const wrapped = (terms: string[]): string =>
    terms.length === 0 ? term(0, 0) : terms.map((text, k) => (k % 8 === 7 ? `\n  ${text}` : text)).join(" ");
  const limit = (value: number): string => (Number.isFinite(value) ? String(value) : value < 0 ? "-inf" : "+inf");
  const columns = range(problem.cost.length);

  const objective = columns.filter((column) => problem.cost[column] !== 0).map((c) => term(problem.cost[c], c));
  const offset = problem.offset === 0 ? "" : ` ${problem.offset < 0 ? "-" : "+"} ${Math.abs(problem.offset)}`;
  const lines = [
    problem.maximize ? "Maximize" : "Minimize",
    ` objective: ${wrapped(objective)}${offset}`,
    "Subject To",
  ];
  problem.rowLower.forEach((lower, row) => {
    const [upper, first] = [problem.rowUpper[row], problem.rowStart[row]];
    const entries = range(problem.rowStart[row + 1] - first);
    const left = wrapped(entries.map((k) => term(problem.value[first + k], problem.column[first + k])));
    if (lower === upper) lines.push(` r${row}: ${left} = ${lower}`);
    if (lower !== upper && lower > -Infinity) lines.push(` r${row}_lower: ${left} >= ${lower}`);
    if (lower !== upper && upper < Infinity) lines.push(` r${row}_upper: ${left} <= ${upper}`);
  });
  return [
    ...lines,
    "Bounds",
    ...columns.map(
      (column) => ` ${limit(problem.lower[column])} <= ${nameOf(column)} <= ${limit(problem.upper[column])}`,
    ),
    "Generals",
    ...columns.filter((column) => problem.integer[column]).map((column) => ` ${nameOf(column)}`),
    "End\n",
  ].join("\n");
}
