import type { Choice } from "../../core/target";

export const annealingModels: Choice["models"] = {
  anneal: () => import("./main"),
  anneal_routing: () => import("../anneal-routing/main"),
};
