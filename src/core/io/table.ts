import { compileFunction } from "node:vm";
import { errors, LinTimError } from "../errors";
import type { Column } from "./columns";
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

/** Visits the typed rows of a table. A catalogue error thrown by `visit` is given the row's file and line. */
export function parseTable<Row>(
  content: string,
  file: string,
  columns: Columns<Row>,
  visit: (row: Row, line: number) => void,
): void {
  const { names, types } = layoutOf(columns);
  const required = types.filter((type) => type.fallback === undefined).length;
  const scanner = new RowScanner(content);
  // Neighbouring rows often repeat a word or a fraction, which is then parsed only once.
  const lastText = names.map((): string | undefined => undefined);
  const lastValue = types.map((type) => type.fallback);
  const valueAt = (i: number): Row[keyof Row] => {
    const digits = scanner.digits(i);
    if (digits >= 0 && types[i].numeric) return digits as Row[keyof Row];
    const cell = scanner.text(i);
    const value = cell === lastText[i] ? lastValue[i] : types[i].parse(cell);
    if (value === undefined) throw errors.columnType(i + 1, file, types[i].type, scanner.line, cell || "empty");
    lastText[i] = cell;
    return (lastValue[i] = value);
  };
  const readRow = rowReader<Row>(names);
  const cellOrFallback = (i: number): unknown => (i < scanner.cellCount ? valueAt(i) : types[i].fallback);
  while (scanner.next()) {
    const { line } = scanner;
    // A trailing separator adds no column.
    while (scanner.cellCount > required && scanner.text(scanner.cellCount - 1) === "") scanner.cellCount--;
    if (scanner.cellCount < required || scanner.cellCount > names.length) {
      throw errors.columnCount(file, scanner.cellCount, names.length).at({ file, line });
    }
    const row = readRow(cellOrFallback);
    try {
      visit(row, line);
    } catch (error) {
      throw error instanceof LinTimError ? error.at({ file, line }) : error;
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
