import path from "node:path";
import { COMMAND_LINE } from "../core/config/config";
import type { Dataset } from "../core/io/dataset";

/** The generator's config file, with the settings that this run took from the command line or the files beside it. */
export function configText(generator: Dataset): string {
  const own = path.normalize(generator.configFile);
  const lines = generator.readText(own).trimEnd().split(/\r?\n/);
  for (const { key, value, place } of generator.config.effective.values()) {
    const isBeside = place.file !== own && path.dirname(place.file) === path.dirname(own);
    if (place.file !== COMMAND_LINE.file && !isBeside) continue;
    const row = `${key}; ${/^\S+$/.test(value) ? value : `"${value}"`}`;
    const given = lines.findLastIndex((line) => line.split(";")[0].trim() === key);
    // A new key goes before the closing includes, so that the new dataset's own Private-Config.cnf still wins.
    const lastSetting = lines.findLastIndex((line) => !/^\s*(#|include_if_exists|$)/.test(line));
    if (given >= 0) lines[given] = row + (/\s*#.*/.exec(lines[given])?.[0] ?? "");
    else lines.splice(lastSetting + 1, 0, row);
  }
  return `${lines.join("\n")}\n`;
}
