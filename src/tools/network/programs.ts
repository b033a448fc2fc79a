import type { Targets } from "../../core/target";

export const targets: Targets = {
  "ptn-headways": { help: "give every edge the default headway", runs: () => import("./headways/main") },
};
