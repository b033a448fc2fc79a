import type { Targets } from "../../core/target";

export const targets: Targets = {};
