import { compileFunction } from "node:vm";
import { errors, LinTimError } from "../errors";
import { type Column, unquoted } from "./columns";
import { ambiguity, hasDecimalCommas, isHeading, withDecimalPoint, withTableSeparators } from "./dialect";
import { RowScanner } from "./scanner";

/** The columns of a row type, in file order. */
export type Columns<Row> = { readonly [Name in keyof Row]: Column<Row[Name]> };

/** A file format, declared once for reading and writing. */
export interface Table<Row> {
  /** The config key that holds the file's path. */
  readonly fileKey: string;
  /** The comment in the first line: a config key that holds it, or the text itself. */
  readonly header?: { readonly key: string } | string;
  readonly columns: Columns<Row>;
  /** The target that writes the file, suggested when it is missing. */
  readonly madeBy?: string;
  /** Where LinTim departs from `# ` before the header and `; ` between cells. */
  readonly headerMark?: string;
  readonly separator?: string;
}

export type RowOf<T> = T extends Table<infer Row> ? Row : never;

/** Declares a format; the row type follows from the columns. */
export function table<Row>(format: Table<Row>): Table<Row> {
  return format;
}

function layoutOf<Row>(columns: Columns<Row>): { names: (keyof Row)[]; types: Column<Row[keyof Row]>[] } {
  const names = Object.keys(columns) as (keyof Row)[];
  return { names, types: names.map((name) => columns[name]) };
}

/** Builds a row from its cells. Compiled as one object literal, it is twice as fast as a loop over the names. */
function rowReader<Row>(names: readonly (keyof Row)[]): (cell: (index: number) => unknown) => Row {
  const fields = names.map((name, index) => `${JSON.stringify(name)}: cell(${index})`);
  return compileFunction(`return { ${fields.join()} };`, ["cell"]) as (cell: (index: number) => unknown) => Row;
}

/** Reads the cells of the scanner's current row by their column types. */
function cellReader<T>(
  scanner: RowScanner,
  file: string,
  types: readonly Column<T>[],
): (index: number) => T | undefined {
  const hasCommas = scanner.content.includes(",");
  let decimalCommas: boolean | undefined;
  const usesDecimalCommas = (): boolean => (decimalCommas ??= hasDecimalCommas(scanner.content));
  const parse = (index: number, cell: string): T => {
    const { type, numeric } = types[index];
    const plain = numeric && hasCommas ? withDecimalPoint(cell, usesDecimalCommas) : cell;
    const value = plain === undefined ? undefined : types[index].parse(plain);
    if (value !== undefined) return value;
    const error = errors.columnType(index + 1, file, type, scanner.line, cell.slice(0, 80) || "empty");
    throw plain === undefined ? error.explained(`${ambiguity(cell)}.`) : error;
  };
  // Neighbouring rows often repeat a word or a fraction, which is then parsed only once.
  const lastText = types.map((): string | undefined => undefined);
  const lastValue = types.map((type) => type.fallback);
  return (index) => {
    if (index >= scanner.cellCount) return types[index].fallback;
    const digits = scanner.digits(index);
    if (digits >= 0 && types[index].numeric) return digits as T;
    const cell = scanner.text(index);
    if (cell !== lastText[index]) lastValue[index] = parse(index, unquoted(cell));
    lastText[index] = cell;
    return lastValue[index];
  };
}

/**
 * Visits the typed rows of a table. A catalogue error thrown by `visit` is given the row's file and line. With
 * `onProblem`, a bad row is reported there and skipped.
 */
export function parseTable<Row>(
  content: string,
  file: string,
  columns: Columns<Row>,
  visit: (row: Row, line: number) => void,
  onProblem?: (problem: LinTimError) => void,
): void {
  const { names, types } = layoutOf(columns);
  const required = types.filter((type) => type.fallback === undefined).length;
  const scanner = new RowScanner(withTableSeparators(content));
  const [readRow, readCell] = [rowReader<Row>(names), cellReader(scanner, file, types)];
  let more = scanner.next();
  // Only a word where a number belongs tells a heading from data.
  const hasNumbers = types.some((type) => type.numeric);
  while (more && hasNumbers && isHeading(scanner.texts().map(unquoted), names.length)) more = scanner.next();
  for (; more; more = scanner.next()) {
    const { line } = scanner;
    try {
      // Trailing separators add no columns.
      while (scanner.cellCount > required && scanner.text(scanner.cellCount - 1) === "") scanner.cellCount--;
      if (scanner.cellCount < required || scanner.cellCount > names.length) {
        throw errors.columnCount(file, scanner.cellCount, names.length);
      }
      visit(readRow(readCell), line);
    } catch (error) {
      if (!(error instanceof LinTimError)) throw error;
      // The wording of I3 has the place in it.
      const problem = error.code === "I3" ? error : error.at({ file, line });
      if (!onProblem) throw problem;
      onProblem(problem);
    }
  }
}

const ROWS_PER_CHUNK = 512;

/** The text of a table's rows, in pieces, so that a large table never has to be held as one string. */
export function* formatRows<Row>({ columns, separator = "; " }: Table<Row>, rows: Iterable<Row>): Generator<string> {
  const { names, types } = layoutOf(columns);
  // Compiled for the same reason as the reader.
  const cells = names.map((name, index) => `types[${index}].format(row[${JSON.stringify(name)}])`);
  const format = compileFunction(`return ${cells.join(" + separator + ")};`, ["row", "types", "separator"]) as (
    ...parameters: [Row, unknown, string]
  ) => string;
  let lines: string[] = [];
  for (const row of rows) {
    if (lines.push(format(row, types, separator)) < ROWS_PER_CHUNK) continue;
    yield `${lines.join("\n")}\n`;
    lines = [];
  }
  if (lines.length > 0) yield `${lines.join("\n")}\n`;
}
