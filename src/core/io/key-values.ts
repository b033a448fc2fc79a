import type { Setting } from "../config/config";
import { errors } from "../errors";
import { unquoted } from "./columns";
import { readText, scanRows } from "./scanner";

/** The rows of a config or statistic file. The value is all that follows the first separator. */
export function readKeyValues(file: string, name: string): Setting[] {
  const rows: Setting[] = [];
  scanRows(readText(file, name), ([key, ...pieces], line) => {
    const place = { file: name, line };
    const value = pieces.join("; ");
    if (value === "") throw errors.malformed(name, `"${key}" has no value; a row reads "key; value"`).at(place);
    rows.push({ key, value: unquoted(value), place });
  });
  return rows;
}

export function keyValueText(rows: Iterable<readonly [string, string]>): string {
  return Array.from(rows, ([key, value]) => `${key}; ${value}\n`).join("");
}
