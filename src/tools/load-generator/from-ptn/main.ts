import { travelTimes } from "../../../core/config/time-model";
import { readOd } from "../../../core/files/od";
import { readPtn, writeLoads } from "../../../core/files/ptn";
import { assignToShortestPaths, edgeLoads } from "../../../core/graph/od-routing";
import { fiveDecimals } from "../../../core/io/numbers";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { frequencyRule, withFrequencyBounds } from "../frequency-bounds";

export default entryScript(module, {
  configure: frequencyRule,
  read(dataset) {
    const ptn = readPtn(dataset);
    return { ptn, od: readOd(dataset, ptn), times: travelTimes(dataset.config, ptn) };
  },
  execute({ ptn, od, times }, rule) {
    const { flow, stranded } = assignToShortestPaths(ptn, od, (edge) => times.drive(edge) + times.dwell);
    if (stranded > 0) log.warn(`${fiveDecimals(stranded)} passengers have no path in the PTN and are left out`);
    return edgeLoads(ptn, flow).map((load) => withFrequencyBounds(load, rule));
  },
  write: (output, loads, { ptn }) => writeLoads(output, ptn, loads),
});
