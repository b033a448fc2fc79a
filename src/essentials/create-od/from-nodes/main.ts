import { travelTimes } from "../../../core/config/time-model";
import { errors } from "../../../core/errors";
import { nodeOdFile, readFootpaths, readNodes } from "../../../core/files/infrastructure";
import { readOd, writeOd } from "../../../core/files/od";
import { readPtn, stopsFile } from "../../../core/files/ptn";
import { decimal, integer, unquoted, writtenAs } from "../../../core/io/columns";
import { fiveDecimals, fullPrecision } from "../../../core/io/numbers";
import { table } from "../../../core/io/table";
import { log } from "../../../core/log";
import { OdMatrix } from "../../../core/model/od";
import { entryScript } from "../../../core/program";
import { assignToStops } from "./from-nodes";

const assignmentFile = table({
  fileKey: "filename_od_node_assignment_file",
  header: { key: "od_nodes_assignment_header" },
  columns: {
    originNode: integer,
    origin: integer,
    destination: integer,
    destinationNode: integer,
    passengers: writtenAs(decimal, fullPrecision),
  },
});

export default entryScript(module, {
  configure: (config) => ({
    walkingUtility: config.number("gen_walking_utility", { min: 0 }),
    writesAssignment: config.boolean("od_node_write_assignment"),
  }),
  read(dataset) {
    const [ptn, nodes] = [readPtn(dataset), readNodes(dataset).network];
    const nodeOfStop = dataset.read(stopsFile, ({ id, longName }) => {
      const node = nodes.stopById.find(integer.parse(unquoted(longName)) ?? NaN);
      if (!node)
        throw errors.invalidInput(`The long name of stop ${id} must be the id of its node, but is ${longName}.`);
      return node;
    });
    const [footpaths, od] = [readFootpaths(dataset, nodes), readOd(dataset, nodes, nodeOdFile)];
    return { ptn, nodes, nodeOfStop, footpaths, od, times: travelTimes(dataset.config, ptn) };
  },
  execute(demand, { walkingUtility }) {
    const { assigned, stranded } = assignToStops(demand, walkingUtility);
    const od = OdMatrix.summing(assigned);
    log.info(`${fiveDecimals(od.total)} of ${fiveDecimals(demand.od.total)} passengers use the PTN`);
    if (stranded > 0) log.warn(`${fiveDecimals(stranded)} passengers have no path and are left out`);
    return { od, assigned };
  },
  write(output, { od, assigned }, { ptn }, { writesAssignment }) {
    writeOd(
      output,
      ptn.stops.map((stop) => stop.id),
      od,
    );
    if (writesAssignment) output.table(assignmentFile, assigned);
  },
});
