import fs from "node:fs";
import { KEY_ALIASES } from "../core/config/aliases";
import { defaultConfig, readConfig } from "../core/config/read-config";
import { DATASET_KEYS, unknownKeyWarnings } from "../core/config/unknown-keys";
import { hasReference, referencePath } from "../testing/reference";
import { withScratch } from "../testing/scratch";
import { CONFIG_REFERENCE, configReference } from "./config-reference";

test("doc/config.md is current; if not, run `node dist/cli/write-config-reference.js`", () => {
  expect(fs.readFileSync(CONFIG_REFERENCE, "utf8")).toBe(configReference());
});

test("it lists every key, and the global config sets none twice", () => {
  const keys = defaultConfig().settings.map(({ key }) => key);
  const page = configReference();
  expect(keys.filter((key, k) => keys.indexOf(key) !== k)).toEqual([]);
  expect([...keys, ...DATASET_KEYS].filter((key) => !page.includes(`\n| \`${key}\` | `))).toEqual([]);
});

test("every other spelling leads to a key", () => {
  const known = [...defaultConfig().effective.keys(), ...DATASET_KEYS];
  expect([...KEY_ALIASES.values()].filter((key) => !known.includes(key))).toEqual([]);
});

test("it escapes markup, and demands a comment", () =>
  withScratch("template", (scratch) => {
    scratch.write("a.cnf", '# === Lines ===\ncolour; "#fff" # for *_draw | `*_plot`\nold; 1 # no effect: gone\n');
    const page = configReference(scratch.path("a.cnf"));
    expect(page).toMatch(/## Lines\n\n.*\n.*\n\| `colour` \| `#fff` \| for \\\*\\_draw \\\| `\*_plot` \|\n\n/);
    expect(page).toMatch(/without effect[^]*\| `old` \| gone \|/);
    scratch.write("a.cnf", "\nbare; 1\n");
    expect(() => configReference(scratch.path("a.cnf"))).toThrow(/bare needs a comment.*a\.cnf, line 2/);
  }));

(hasReference ? test : test.skip)("every key of LinTim's global config is known", () => {
  const config = readConfig(referencePath("lintim/datasets"), "Global-Config.cnf");
  expect(unknownKeyWarnings(config, [...config.settings])).toEqual([]);
});
