import { forbiddenInfrastructureEdgesFile, readInfrastructure } from "../../core/files/infrastructure";
import { edgeRow, writePtn } from "../../core/files/ptn";
import {
  forbiddenEdgesFile,
  readForbiddenEdges,
  readRestrictedTurns,
  restrictedInfrastructureTurnsFile,
  restrictedTurnsFile,
} from "../../core/files/restrictions";
import { entryScript } from "../../core/program";
import { allStops } from "./all";

export default entryScript(module, {
  configure: (config) => ({
    withForbiddenEdges: config.boolean("sl_forbidden_edges"),
    withTurns: config.boolean("sl_restricted_turns"),
  }),
  read(dataset, { withForbiddenEdges, withTurns }) {
    const nodes = readInfrastructure(dataset);
    const { network } = nodes;
    return {
      nodes,
      forbiddenEdges: withForbiddenEdges
        ? [...readForbiddenEdges(dataset, network, forbiddenInfrastructureEdgesFile)]
        : [],
      turns: withTurns ? readRestrictedTurns(dataset, network, restrictedInfrastructureTurnsFile) : [],
    };
  },
  execute: ({ nodes, ...restrictions }) => allStops(nodes, restrictions),
  write(output, { ptn, forbiddenEdges, turns }, _, { withForbiddenEdges, withTurns }) {
    writePtn(output, ptn);
    if (withForbiddenEdges) output.table(forbiddenEdgesFile, forbiddenEdges.map(edgeRow));
    const turnRows = turns.map(([first, second]) => ({ first: first.id, second: second.id }));
    if (withTurns) output.table(restrictedTurnsFile, turnRows);
  },
});
