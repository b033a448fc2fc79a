import type { Targets } from "../../core/target";

export const targets: Targets = {
  "pesplib-import": {
    help: "turn a PESPlib instance into a periodic EAN",
    runs: () => import("./pesplib/main"),
  },
  "timpasslib-import": {
    help: "turn a TimPassLib instance into network, demand, lines and periodic EAN",
    runs: () => import("./import/main"),
  },
  "timpasslib-export": {
    help: "write the periodic EAN and the demand as a TimPassLib instance",
    runs: () => import("./export/main"),
  },
};
