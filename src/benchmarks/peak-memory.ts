// Preloaded into a measured process, to report its peak memory as it ends.
import fs from "node:fs";
import { isMainThread } from "node:worker_threads";

if (isMainThread) process.on("exit", () => fs.writeSync(2, `peak-kilobytes ${process.resourceUsage().maxRSS}\n`));
