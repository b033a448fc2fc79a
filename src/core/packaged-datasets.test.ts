import { spawnSync } from "node:child_process";
import { PACKAGED_DATASETS, PACKAGED_FILES } from "./packaged-datasets";

const listed = [...PACKAGED_FILES].flatMap(([name, files]) => files.map((file) => `${name}/${file}`)).sort();
const tracked = spawnSync("git", ["ls-files"], { cwd: PACKAGED_DATASETS, encoding: "utf8" }).stdout;

(tracked ? test : test.skip)("the packaged files are those under version control", () => {
  expect(listed).toEqual(tracked.split("\n").filter((file) => file.includes("/")));
});
