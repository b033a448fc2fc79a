// Run this after changing the global config.
import fs from "node:fs";
import { runMain } from "../core/program";
import { CONFIG_REFERENCE, configReference } from "./config-reference";

runMain(() => fs.writeFileSync(CONFIG_REFERENCE, configReference()));
