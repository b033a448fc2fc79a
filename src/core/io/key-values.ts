import fs from "node:fs";
import type { Setting } from "../config/config";
import { errors } from "../errors";
import { unquoted } from "./columns";
import { isHeading, withKeySeparators } from "./dialect";
import { RowScanner } from "./scanner";
import { readText } from "./text-file";

/** The limits for other files are set in these, so this one is fixed. */
const MOST_BYTES = 2 ** 24;

/** The rows of a config or statistic file. The value is all that follows the first separator. */
export function parseKeyValues(content: string, file: string): Setting[] {
  const rows: Setting[] = [];
  for (const scanner = new RowScanner(withKeySeparators(content)); scanner.next();) {
    const place = { file, line: scanner.line };
    while (scanner.text(scanner.cellCount - 1) === "") scanner.cellCount--;
    const key = unquoted(scanner.text(0));
    if (scanner.cellCount === 1) {
      if (rows.length === 0 && isTitle(key)) continue;
      throw errors.malformed(file, `"${key.slice(0, 80)}" has no value; a row reads "key; value"`).at(place);
    }
    const value = unquoted(scanner.cellCount === 2 ? scanner.text(1) : scanner.texts().slice(1).join(";"));
    const isHeader = rows.length === 0 && /value/i.test(value) && /^(setting|(config.)?key|name|parameter)/i.test(key);
    if (!isHeader) rows.push({ key, value: value.includes(";") ? value.replace(/\s*;\s*/g, "; ") : value, place });
  }
  return rows;
}

/** Words above the first row, unless they look like a setting that lacks its separator. */
function isTitle(text: string): boolean {
  return isHeading([text], 2) && !/^(\S*_|include\b)/.test(text);
}

export function readKeyValues(file: string, name: string): Setting[] {
  if (fs.statSync(file).size > MOST_BYTES) throw errors.malformed(name, "it is far too large to hold settings");
  return parseKeyValues(readText(file, name), name);
}

export function keyValueText(rows: Iterable<readonly [string, string]>): string {
  return Array.from(rows, ([key, value]) => `${key}; ${value}\n`).join("");
}
