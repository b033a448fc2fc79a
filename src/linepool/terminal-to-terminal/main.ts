import { entryScript } from "../../core/program";
import { readTerminals } from "../restrictions";
import { poolStep } from "../step";
import { terminalPool } from "./terminal-to-terminal";

export default entryScript(
  module,
  poolStep({
    read: readTerminals,
    generate: (terminals, ptn) => ({ lines: terminalPool(ptn, terminals) }),
    whyEmpty: (terminals) => `no path joins two of the ${terminals.size} terminals in filename_terminals_file`,
  }),
);
