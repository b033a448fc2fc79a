import fs from "node:fs";
import fc from "fast-check";
import { withScratch } from "../../testing/scratch";
import { boolean, decimal, integer, optional, text } from "./columns";
import { fiveDecimals, fullPrecision, threeDecimals, twoDecimals } from "./numbers";
import { Output } from "./output";
import { APPENDED, TWO_DECIMALS, writeStatistic } from "./statistic";
import { formatRows, parseTable } from "./table";

const columns = { id: integer, name: text, length: decimal, open: optional(boolean, true) };

function parse(content) {
  const rows = [];
  parseTable(content, "a.giv", columns, (row) => rows.push(Object.values(row)));
  return rows;
}

test("reads comments, blanks, line ends, exponents and trailing separators", () => {
  expect(parse('# head\r\n\r\n 1 ;"A b"; .5;FALSE\r\n2;007;3.5E2; # note\n-3;c;12345678901')).toEqual([
    [1, "A b", 0.5, false],
    [2, "007", 350, true],
    [-3, "c", 12345678901, true],
  ]);
});

test("errors name file, line and cause", () => {
  expect(() => parse("#\n1; a; x")).toThrow(
    "Error I3: Column 3 of file a.giv should be of type double but entry in line 2 is x.",
  );
  expect(() => parse("1; a; 1\n\n2; b")).toThrow(/I2: .* 2 columns given, 4 needed. \(a.giv, line 3\)/);
});

test("rows survive writing and reading", () => {
  const row = fc.record({
    id: fc.integer(),
    name: fc.stringMatching(/^[a-zäß][a-z ]{0,8}[a-z]$/),
    length: fc.integer().map((value) => value / 1000),
    open: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      expect(parse([...formatRows({ fileKey: "", columns }, rows)].join(""))).toEqual(rows.map(Object.values));
    }),
  );
});

test("number formats", () => {
  expect([2, 2.9999999, 7.635014, -1e-9, 100.5].map(fiveDecimals)).toEqual(["2", "3", "7.63501", "0", "100.5"]);
  expect([54.004, 8.7, 0.125, 0.375].map(twoDecimals)).toEqual(["54", "8.70", "0.12", "0.38"]);
  expect([0.0625, 1.5].map(threeDecimals)).toEqual(["0.062", "1.5"]);
  expect([100, 0, 357624934.5, 1e7, 0.0005].map(fullPrecision)).toEqual([
    "100.0",
    "0.0",
    "3.576249345E8",
    "1.0E7",
    "5.0E-4",
  ]);
});

test("a step that fails while writing changes nothing", () =>
  withScratch("template", async (scratch) => {
    scratch.write("out/a.txt", "old").write("blocked", "a file, not a folder");
    const attempt = Output.transaction(scratch.open(), (output) => {
      output.file("out/a.txt", "new");
      output.file("blocked/b.txt", "new");
    });
    await expect(attempt).rejects.toThrow("Error O1: File blocked/b.txt cannot be written.");
    expect(scratch.read("out/a.txt")).toBe("old");
    expect(fs.readdirSync(scratch.path("out"))).toEqual(["a.txt"]);
  }));

test("evaluations keep the keys of others, re-rounded or not", () =>
  withScratch("template", async (scratch) => {
    scratch.write("statistic/statistic.sta", "z; 19.4252\n");
    await Output.transaction(scratch.open(), (output) => writeStatistic(output, { b: true }, APPENDED));
    expect(scratch.read("statistic/statistic.sta")).toBe("z; 19.4252\nb; true\n");
    await Output.transaction(scratch.open(), (output) => writeStatistic(output, { a: 1 }, TWO_DECIMALS));
    expect(scratch.read("statistic/statistic.sta")).toBe("a; 1\nb; true\nz; 19.43\n");
  }));
