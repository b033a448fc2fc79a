import fc from "fast-check";
import { withScratch } from "../../testing/scratch";
import { unknownKeyWarnings } from "../config/unknown-keys";
import { LinTimError } from "../errors";
import { stopsFile } from "../files/ptn";
import { decimal, integer, text } from "./columns";
import { decode } from "./decode";
import { withPlainLines } from "./dialect";
import { parseKeyValues } from "./key-values";
import { parseTable } from "./table";

const decoded = (content) => withPlainLines(decode(Buffer.from(content)));

function table(content, columns = { id: integer, name: text, length: decimal }) {
  const rows = [];
  parseTable(decoded(content), "a.giv", columns, (row) => rows.push(Object.values(row)));
  return rows;
}

const settings = (content) => parseKeyValues(decoded(content), "a.cnf").map(({ key, value }) => [key, value]);

const CLEAN = "1; Mühle; 0.5\n2; Café €; 1.234\n";
const utf16 = Buffer.from(`\ufeff${CLEAN}`, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16", utf16],
  ["UTF-16, big-endian", Buffer.from(utf16).swap16()],
  ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["a header without #", `stop-id; name; length (km)\n${CLEAN}`],
  ["a title above the header", `Stops 2026;;\n\nid;name;length\n${CLEAN}`],
  ["a separator hint", `sep=;\n${CLEAN}`],
  ["padding", ";;;;\n1;Mühle;0.5;;\n;;;;\n2;Café €;1.234;;"],
  ["tabs", "Stops\n1\tMühle\t0.5\n2\tCafé €\t1.234\n"],
  ["commas", "# id; name; length\n1,Mühle,0.5\n2,Café €,1.234\n"],
  ["commas and decimal commas", '1,Mühle,"0,5"\n2,Café €,"1,234"\n'],
  ["decimal commas", "1; Mühle; 0,5\n2; Café €; 1,234\n"],
  ["integers with decimals", "1.0; Mühle; 0.5\n2.00; Café €; 1.234\n"],
  ["quoted cells", '"# id";"name"\n"1";"Mühle";"0.5"\n"2";" ""Café €""";"1.234"\n'],
])("a table with %s reads as the clean one", (_, content) => {
  expect(table(content)).toEqual([
    [1, "Mühle", 0.5],
    [2, "Café €", 1.234],
  ]);
});

test("a spreadsheet's error value is no comment", () => {
  expect(() => table("1; A; a; #N/A; 5", stopsFile.columns)).toThrow("line 1 is #N/A");
});

test("quotes protect separators", () => {
  expect(table('1; "Gate #3; north"; 2 # note')).toEqual([[1, "Gate #3; north", 2]]);
});

test.each(["1; a; 1,234", "1; a; 1.234\n2; b; 0,5"])("%j is ambiguous", (content) => {
  expect(() => table(content)).toThrow(/file a.giv .* line 1 .* may mean 1.234 with decimals or 1234/);
});

test.each(["l; Mill; 0.5", "1 Mill 0.5", "one; Mill; 2", "x1; Mill; y2", "1; Mill", "; Mill; 2"])(
  "the mistyped first row %j is reported",
  (row) => {
    expect(() => table(`${row}\n2; Bridge; 1`)).toThrow("line 1");
  },
);

test("a single column has a header too, and typos", () => {
  expect(table("stop-id\n4", { stop: integer })).toEqual([[4]]);
  expect(() => table("l\n4", { stop: integer })).toThrow("line 1");
});

test.each([
  'tim_model;anneal;;\r\nod_header;"a;b";;\r\n',
  "My settings\nKey\tValue\ntim_model\tanneal\t\nod_header\ta; b",
  '"setting-name","setting-value"\ntim_model,anneal,,\n"od_header","""a; b"""',
])("the config %j reads as the clean one", (content) => {
  expect(settings(content)).toEqual([
    ["tim_model", "anneal"],
    ["od_header", "a; b"],
  ]);
});

test.each(["tim_model anneal", "tim_model=anneal", "include other.cnf"])("the setting %j is no title", (row) => {
  expect(() => settings(row)).toThrow("(a.cnf, line 1)");
});

test("config numbers take decimal commas, and unknown keys draw a warning", () =>
  withScratch("template", (scratch) => {
    scratch.write(
      "basis/Private-Config.cnf",
      "lc_mip_gap; 0,05\nlc_timelimit; 1,000\ntim_modell; anneal\ntim_seed; 3.0",
    );
    const { config } = scratch.open({ dm_method: "propagate", MY_VARIABLE: 1 });
    expect([config.number("lc_mip_gap"), config.integer("tim_seed")]).toEqual([0.05, 3]);
    expect(() => config.number("lc_timelimit")).toThrow(/may mean .*Private-Config.cnf, line 2/);
    expect(unknownKeyWarnings(config)).toEqual([
      "No program reads the key tim_modell (basis/Private-Config.cnf, line 3). Did you mean tim_model?",
      "No program reads the key dm_method (command line). Did you mean DM_method?",
    ]);
  }));

test("arbitrary bytes end in a result or a catalogue error", () => {
  const pieces = fc.array(fc.constantFrom(...';;;,,\t\n\n\r""## .-10aé\0\ufeff'), { maxLength: 60, size: "max" });
  fc.assert(
    fc.property(
      fc.oneof(
        fc.uint8Array({ maxLength: 200 }),
        pieces.map((list) => list.join("")),
      ),
      (bytes) => {
        for (const read of [(content) => table(content, stopsFile.columns), settings]) {
          let outcome;
          try {
            outcome = read(bytes);
          } catch (error) {
            outcome = error;
          }
          expect(Array.isArray(outcome) || outcome instanceof LinTimError).toBe(true);
        }
      },
    ),
    { numRuns: 2000 },
  );
});
