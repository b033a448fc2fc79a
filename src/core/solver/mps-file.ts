import { range } from "../collections";
import type { Problem } from "./problem";

/** What MPS readers take for infinity. */
const INFINITE = 1e30;

/** Short names stay within the columns of fixed MPS, which some readers try before free MPS. */
function card(kind: string, first: string, second = "", value: number | string = ""): string {
  return ` ${kind.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();
}

function columnCards({ cost, integer, maximize, rowStart, rowLower, column, value }: Problem): string[] {
  const cards = Array.from(cost, (c, k) => [card("", `x${k}`, "cost", maximize ? -c : c)]);
  for (let row = 0; row < rowLower.length; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      cards[column[k]].push(card("", `x${column[k]}`, `r${row}`, value[k]));
    }
  }
  const marker = (word: string): string => card("", "MARKER", "'MARKER'", `${" ".repeat(15)}'${word}'`);
  return cards.flatMap((own, k) => [
    ...(integer[k] && !integer[k - 1] ? [marker("INTORG")] : []),
    ...own,
    ...(integer[k] && !integer[k + 1] ? [marker("INTEND")] : []),
  ]);
}

/** Both bounds are always given, since readers disagree on the defaults of integer columns. */
function boundCards({ lower, upper }: Problem, k: number): string[] {
  const bound = (kind: string, value?: number): string => card(kind, "BOUND", `x${k}`, value);
  if (lower[k] === upper[k]) return [bound("FX", lower[k])];
  if (lower[k] === -Infinity && upper[k] === Infinity) return [bound("FR")];
  return [
    lower[k] === -Infinity ? bound("MI") : bound("LO", lower[k]),
    upper[k] === Infinity ? bound("PL") : bound("UP", upper[k]),
  ];
}

/**
 * A problem in MPS format, with columns x0, x1, ... and rows r0, r1, ... It is always a minimisation and lacks the
 * objective's constant, because solvers disagree on how sense and constant are written.
 */
export function mpsText(problem: Problem): string {
  const { rowLower, rowUpper } = problem;
  const rows = range(rowLower.length);
  const kindOf = (row: number): string =>
    rowLower[row] === rowUpper[row] ? "E" : rowLower[row] === -Infinity ? "L" : "G";
  const sideOf = (row: number): number => (kindOf(row) === "L" ? Math.min(rowUpper[row], INFINITE) : rowLower[row]);
  const ranged = rows.filter((row) => kindOf(row) === "G" && rowUpper[row] < Infinity);
  return [
    "NAME          model",
    "ROWS",
    card("N", "cost"),
    ...rows.map((row) => card(kindOf(row), `r${row}`)),
    "COLUMNS",
    ...columnCards(problem),
    "RHS",
    ...rows.map((row) => card("", "RHS", `r${row}`, sideOf(row))),
    "RANGES",
    ...ranged.map((row) => card("", "RANGE", `r${row}`, rowUpper[row] - rowLower[row])),
    "BOUNDS",
    ...range(problem.cost.length).flatMap((column) => boundCards(problem, column)),
    "ENDATA\n",
  ].join("\n");
}
