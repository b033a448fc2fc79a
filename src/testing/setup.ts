// Runs before each test file.
import fc from "fast-check";
import { log } from "../core/log";

fc.configureGlobal({ seed: 20240801, numRuns: 50 });
log.print = () => undefined;
