import type { Setting } from "../config/config";
import { errors } from "../errors";
import { unquoted } from "./columns";
import { readText, RowScanner } from "./scanner";

/** The rows of a config or statistic file. The value is all that follows the first separator. */
export function readKeyValues(file: string, name: string): Setting[] {
  const rows: Setting[] = [];
  for (const scanner = new RowScanner(readText(file, name)); scanner.next();) {
    const place = { file: name, line: scanner.line };
    const key = scanner.text(0);
    const value = scanner.cellCount === 2 ? scanner.text(1) : scanner.texts().slice(1).join("; ");
    if (value === "") throw errors.malformed(name, `"${key}" has no value; a row reads "key; value"`).at(place);
    rows.push({ key, value: unquoted(value), place });
  }
  return rows;
}

export function keyValueText(rows: Iterable<readonly [string, string]>): string {
  return Array.from(rows, ([key, value]) => `${key}; ${value}\n`).join("");
}
