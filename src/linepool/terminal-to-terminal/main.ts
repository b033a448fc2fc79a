import { readTerminals } from "../../core/files/restrictions";
import { entryScript } from "../../core/program";
import { poolLimit, poolStep } from "../step";
import { terminalPool } from "./terminal-to-terminal";

export default entryScript(
  module,
  poolStep({
    read: (dataset, ptn) => ({ terminals: readTerminals(dataset, ptn), limit: poolLimit(dataset.config) }),
    generate: ({ terminals, limit }, ptn) => ({ lines: terminalPool(ptn, terminals, limit) }),
    whyEmpty: ({ terminals }) => `no path joins two of the ${terminals.size} terminals in filename_terminals_file`,
  }),
);
