import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { builtScript, PACKAGE_ROOT } from "../core/package-root";
import { VERSION } from "../core/version";

let root;
beforeEach(() => (root = fs.mkdtempSync(path.join(os.tmpdir(), "lintim Übung é "))));
afterEach(() => fs.rmSync(root, { recursive: true, force: true }));

function run(folder, command, ...words) {
  const result = spawnSync(command, words, {
    cwd: path.resolve(root, folder),
    encoding: "utf8",
    env: { ...process.env, MAKEFLAGS: "" },
  });
  if (result.status !== 0) throw new Error(result.stdout + result.stderr);
  return result.stdout;
}

const lintim = (folder, ...words) => run(folder, process.execPath, builtScript("cli/lintim"), ...words);
const read = (file) => fs.readFileSync(path.join(root, file), "utf8");

test("a new workspace plans with make and without, in a folder with blanks and accents", () => {
  lintim(".", "init", "my plans");
  expect(run("my plans/toy", "make", "lc-line-concept")).toMatch("Finished writing");
  expect(lintim("my plans/toy", "ean", "tim-timetable", "--set", "tim_model=anneal", "tim_timelimit=0.2")).toMatch(
    "weighted slack",
  );
  lintim("my plans", "new", "Bad Köstritz");
  expect(read("my plans/Bad Köstritz/basis/Config.cnf")).toMatch('ptn_name; "Bad Köstritz"');
  expect(() => lintim("my plans", "new", "../outside")).toThrow("is no name for a dataset");
});

test("an existing datasets folder is switched over, with a backup and its settings", () => {
  fs.mkdirSync(path.join(root, "datasets"));
  fs.writeFileSync(path.join(root, "datasets/Base-Makefile"), "old rules");
  fs.writeFileSync(path.join(root, "datasets/Global-Config.cnf"), "tim_model; anneal");
  for (const folder of [".", "datasets"]) lintim(".", "init", folder);
  expect(fs.readdirSync(path.join(root, "datasets"))).toEqual([
    "Base-Makefile",
    "Base-Makefile.backup",
    "Global-Config.cnf",
  ]);
  expect(read("datasets/Base-Makefile.backup")).toBe("old rules");
  lintim(".", "new", "mine");
  expect(run("datasets/mine", "make", "help")).toMatch("[anneal]");
});

test("help, version and mistakes", () => {
  expect(lintim(".", "--version").trim()).toBe(VERSION);
  expect(lintim(".", "--help")).toMatch("lintim init <dir>");
  expect(lintim(".", "targets")).toMatch("tim-timetable");
  expect(() => lintim(".", "plan")).toThrow("Error C1");
  expect(() => lintim(".", "plan", "--sett", "x")).toThrow("Unknown argument");
  expect(() => lintim(".", "plan", "reprot")).toThrow("There is no target reprot");
  expect(() => lintim(".", "tim_model=anneal")).toThrow("Name a target");
  fs.writeFileSync(path.join(root, "file"), "");
  expect(() => lintim(".", "init", "file")).toThrow("Error O1");
});

// These fetch the dependencies and take a minute, so only .ci/run asks for them. The git URL gives the last commit.
(process.env.LINTIM_TEST_INSTALL ? describe : describe.skip)("installing", () => {
  test.each([
    [
      "the tarball",
      () =>
        path.join(
          root,
          run(PACKAGE_ROOT, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", root)
            .trim()
            .split("\n")
            .at(-1),
        ),
    ],
    ["a git URL", () => `git+file://${PACKAGE_ROOT}`],
  ])(
    "from %s gives a command that plans toy",
    (_, source) => {
      fs.writeFileSync(path.join(root, "package.json"), "{}");
      run(".", "npm", "install", "--prefer-offline", "--no-audit", source());
      run(".", path.join(root, "node_modules/.bin/lintim"), "init", "plans");
      expect(run("plans/toy", "make", "plan")).toMatch(/Vehicles +\d+/);
    },
    300_000,
  );
});
