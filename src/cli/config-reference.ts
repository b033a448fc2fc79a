// The global config as a page of the manual. Its comments are the descriptions, so that each stands once.
import path from "node:path";
import { KEY_ALIASES } from "../core/config/aliases";
import { GLOBAL_CONFIG } from "../core/config/read-config";
import { DATASET_KEYS } from "../core/config/unknown-keys";
import { errors } from "../core/errors";
import { readKeyValues } from "../core/io/key-values";
import { readText } from "../core/io/text-file";
import { PACKAGE_ROOT } from "../core/package-root";

export const CONFIG_REFERENCE = path.join(PACKAGE_ROOT, "doc/config.md");

interface Entry {
  readonly section: string;
  readonly key: string;
  readonly value: string;
  readonly meaning: string;
}

const HEADING = /^# === (.+) ===$/;
const NO_EFFECT = "no effect: ";
/** What follows the first `#` outside quotes. */
const COMMENT = /^(?:[^"#]|"[^"]*")*#\s*(.+)$/;

const DATASET_MEANINGS: Readonly<Record<string, string>> = {
  ptn_name: "the dataset's name in reports and exports",
  period_length: "the period, in time units",
  time_units_per_minute: "1 for minutes, 60 for seconds",
  gen_passengers_per_vehicle: "the places in a vehicle",
  gen_vehicle_speed: "in km/h",
  gen_conversion_length: "kilometres per unit of edge length",
  gen_conversion_coordinates: "kilometres per unit of coordinates",
  ean_default_minimal_waiting_time: "the shortest dwell at a stop, in time units",
  ean_default_maximal_waiting_time: "the longest dwell",
  ean_default_minimal_change_time: "the shortest change between two vehicles, in time units",
  ean_default_maximal_change_time: "the longest; the shortest plus a period less 1 leaves every change possible",
};

/** The described settings of a config file, each under the last heading above it. */
function entriesOf(file: string): Entry[] {
  const name = path.relative(PACKAGE_ROOT, file);
  const lines = readText(file, name).split("\n");
  return readKeyValues(file, name).map(({ key, value, place }) => {
    const line = place.line ?? 0;
    const section = lines.slice(0, line).reduce((last, text) => HEADING.exec(text)?.[1] ?? last, "");
    const meaning = COMMENT.exec(lines[line - 1])?.[1];
    if (!meaning) throw errors.invalidInput(`The key ${key} needs a comment that says what it does.`).at(place);
    return { section, key, value, meaning };
  });
}

const code = (text: string): string => (text === "" ? "" : `\`${text}\``);

/** Escapes what Markdown would take for markup, outside the comment's own code spans. */
function prose(text: string): string {
  return text.replace(/`[^`]*`|[*<]|\b_|_\b/g, (match) => (match.startsWith("`") ? match : `\\${match}`));
}

function table(columns: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [columns, columns.map(() => "---"), ...rows].map(row).join("\n");
}

function sectionText(entries: readonly Entry[]): string {
  const rows = entries.map(({ key, value, meaning }) => [code(key), code(value), prose(meaning)]);
  return table(["Key", "Default", "Meaning"], rows);
}

export function configReference(file = GLOBAL_CONFIG): string {
  const entries = entriesOf(file);
  const idle = entries.filter(({ meaning }) => meaning.startsWith(NO_EFFECT));
  const working = entries.filter((entry) => !idle.includes(entry));
  const sections = [...new Set(working.map(({ section }) => section))];
  return [
    "# Config reference",
    "Every key with its default. [Config and files](files.md#settings) tells where to set one. This page is generated from\n" +
      "[`datasets/Global-Config.cnf`](../datasets/Global-Config.cnf) by `node dist/cli/write-config-reference.js`.",
    "## Set by each dataset",
    table(
      ["Key", "Meaning"],
      DATASET_KEYS.map((key) => [code(key), DATASET_MEANINGS[key]]),
    ),
    ...sections.flatMap((name) => [`## ${name}`, sectionText(working.filter(({ section }) => section === name))]),
    "## Other spellings",
    "These names from LinTim's manual set the key beside them.",
    table(
      ["Spelling", "Key"],
      Array.from(KEY_ALIASES, (names) => names.map(code)),
    ),
    "## Keys without effect",
    "LinTim configs may hold these. They are accepted without a warning.",
    table(
      ["Key", "Why"],
      idle.map(({ key, meaning }) => [code(key), prose(meaning.slice(NO_EFFECT.length))]),
    ),
  ]
    .join("\n\n")
    .concat("\n");
}
