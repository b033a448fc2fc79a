// What `make bench-NAME ARGS="..."` hands to a benchmark.
import { errors } from "../core/errors";
import { parseSettings } from "../core/program";

const given = process.argv.slice(2);

/** The arguments without =. */
export const words = given.filter((argument) => !argument.includes("="));

/** The chosen items, or all if there is no choice. */
export function selection(chosen: readonly string[] | undefined, all: readonly string[]): readonly string[] {
  const unknown = chosen?.find((item) => !all.includes(item));
  if (unknown !== undefined) throw errors.invalidValues(unknown).explained(`Choose from ${all.join(", ")}.`);
  return chosen?.length ? chosen : all;
}

/** The parts that the words name, or all. */
export function chosenParts<Part>(parts: Readonly<Record<string, Part>>): Part[] {
  return selection(words, Object.keys(parts)).map((name) => parts[name]);
}

/** The arguments of the form key=value. */
export function settingsAmong<Key extends string>(...keys: Key[]): Partial<Record<Key, string>> {
  const settings = parseSettings(given.filter((argument) => argument.includes("=")));
  selection(Object.keys(settings), keys);
  return settings as Partial<Record<Key, string>>;
}
