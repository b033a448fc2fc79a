import type { Targets } from "../../core/target";

export const targets: Targets = {
  mapgui: {
    help: "a map of network, lines and moving vehicles for the browser",
    runs: () => import("./main"),
    concurrent: true,
  },
  "ptn-draw-interactive": { help: "the same map with the network alone", runs: () => import("./interactive-ptn/main") },
};
