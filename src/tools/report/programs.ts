import type { Targets } from "../../core/target";

export const targets: Targets = {
  report: { help: "put all that has been planned on one page, graphics/report.html", runs: () => import("./main") },
};
