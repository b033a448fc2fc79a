import fs from "node:fs";
import { errors, messageOf, systemCodeOf } from "../errors";
import { log } from "../log";

/** Reads a text file. `name` is what messages call it. */
export function readText(file: string, name: string): string {
  log.debug(`Reading file ${name}`);
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") throw errors.fileNotFound(name);
    throw errors.invalidInput(`File ${name} cannot be read: ${messageOf(error)}.`);
  }
}

/**
 * Splits text in LinTim's dialect into rows of trimmed cells: `;` separates, `#` starts a comment anywhere, and quotes
 * protect neither. Rows without content are skipped.
 */
export function scanRows(content: string, visit: (cells: string[], line: number) => void): void {
  const next = (character: string, from: number): number => {
    const found = content.indexOf(character, from);
    return found < 0 ? content.length : found;
  };
  // Looked up ahead and kept, so that a file without comments or separators is not searched once per line.
  let comment = -1;
  let separator = -1;
  for (let start = 0, line = 1; start < content.length; line++) {
    const lineEnd = next("\n", start);
    if (comment < start) comment = next("#", start);
    const end = Math.min(lineEnd, comment);
    const cells: string[] = [];
    while (start <= end) {
      if (separator < start) separator = next(";", start);
      const cellEnd = Math.min(separator, end);
      cells.push(content.slice(start, cellEnd).trim());
      start = cellEnd + 1;
    }
    if (cells.length > 1 || cells[0] !== "") visit(cells, line);
    start = lineEnd + 1;
  }
}
