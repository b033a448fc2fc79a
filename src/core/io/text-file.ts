import fs from "node:fs";
import { errors, messageOf, systemCodeOf } from "../errors";
import { log } from "../log";
import { decode } from "./decode";
import { withPlainLines } from "./dialect";

/** Reads a text file in any common encoding, with `\n` as line end. `name` is what messages call it. */
export function readText(file: string, name: string): string {
  log.debug(`Reading file ${name}`);
  try {
    return withPlainLines(decode(fs.readFileSync(file), name));
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") throw errors.fileNotFound(name);
    throw errors.invalidInput(`File ${name} cannot be read: ${messageOf(error)}.`);
  }
}

export function longestLine(content: string): number {
  let longest = 0;
  for (let start = 0, end; start < content.length; start = end) {
    end = content.indexOf("\n", start) + 1 || content.length;
    if (end - start > longest) longest = end - start;
  }
  return longest;
}
