// The SAT solver cannot be asked to stop, so it runs in a thread that can be ended.
import { parentPort, workerData } from "node:worker_threads";
import type { Pesp } from "../pesp";
import { shrinkingConflicts } from "./conflict";
import { decide } from "./decide";
import type { Verdict } from "./order-encoding";

export type SatReport = { readonly verdict: Verdict } | { readonly conflict: number[] };

const report = (message: SatReport): void => parentPort?.postMessage(message);
const pesp = workerData as Pesp;
const verdict = decide(pesp);
report({ verdict });
if (verdict === "infeasible") for (const conflict of shrinkingConflicts(pesp)) report({ conflict });
