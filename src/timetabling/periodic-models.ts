import type { Choice } from "../core/target";
import { annealingModels } from "./anneal/programs";
import { FORERUNNERS } from "./match/forerunners";

export const periodicModels: Choice = {
  key: "tim_model",
  models: {
    MATCH: () => import("./match/main"),
    ...annealingModels,
    con_prop: () => import("./con-prop/main"),
    csp: () => import("./csp/main"),
    ns_improve: () => import("./simplex/main"),
    con_ns: () => import("./con-ns/main"),
    csp_ns: () => import("./csp-ns/main"),
    ip: () => import("./ip/main"),
    cb_ip: () => import("./cb-ip/main"),
    ns_cb: () => import("./ns-cb/main"),
    "phase-one": () => import("./phase-one/main"),
  },
  aliases: { network_simplex: "ns_improve", ...FORERUNNERS },
};
