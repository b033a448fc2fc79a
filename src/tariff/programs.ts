import type { Targets } from "../core/target";

export const targets: Targets = {
  "taf-tariff": {
    help: "find the tariff that is nearest to the reference prices",
    runs: {
      key: "taf_model",
      models: {
        flat: () => import("./flat/main"),
        beeline_distance: () => import("./distance/main"),
        network_distance: () => import("./distance/main"),
        zone: () => import("./zone/main"),
      },
    },
  },
  "taf-tariff-price-matrix": {
    help: "the prices of a given tariff between all stops",
    runs: () => import("./price-matrix/main"),
  },
  "taf-tariff-reference-price-matrix": {
    help: "make the prices of a given tariff the reference prices",
    runs: () => import("./reference-price-matrix/main"),
  },
  "taf-tariff-evaluate": {
    help: "revenue, winners and losers of the new prices against the old",
    runs: () => import("./evaluation/main"),
  },
};
