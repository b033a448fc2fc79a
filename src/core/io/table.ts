import { errors, LinTimError } from "../errors";
import type { Column } from "./columns";
import { scanRows } from "./scanner";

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

/** Visits the typed rows of a table. A catalogue error thrown by `visit` is given the row's file and line. */
export function parseTable<Row>(
  content: string,
  file: string,
  columns: Columns<Row>,
  visit: (row: Row, line: number) => void,
): void {
  const { names, types } = layoutOf(columns);
  const required = types.filter((type) => type.fallback === undefined).length;
  scanRows(content, (cells, line) => {
    // A trailing separator adds no column.
    while (cells.length > required && cells[cells.length - 1] === "") cells.pop();
    if (cells.length < required || cells.length > names.length) {
      throw errors.columnCount(file, cells.length, names.length).at({ file, line });
    }
    const row = {} as Row;
    for (let i = 0; i < names.length; i++) {
      const value = i < cells.length ? types[i].parse(cells[i]) : types[i].fallback;
      if (value === undefined) throw errors.columnType(i + 1, file, types[i].type, line, cells[i] || "empty");
      row[names[i]] = value;
    }
    try {
      visit(row, line);
    } catch (error) {
      throw error instanceof LinTimError ? error.at({ file, line }) : error;
    }
  });
}

const CHUNK_LENGTH = 1 << 16;

/** The text of a table's rows, in pieces, so that a large table never has to be held as one string. */
export function* formatRows<Row>({ columns, separator = "; " }: Table<Row>, rows: Iterable<Row>): Generator<string> {
  const { names, types } = layoutOf(columns);
  let chunk = "";
  for (const row of rows) {
    chunk += types[0].format(row[names[0]]);
    for (let i = 1; i < names.length; i++) chunk += separator + types[i].format(row[names[i]]);
    chunk += "\n";
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}
