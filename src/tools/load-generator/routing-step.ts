import type { Config } from "../../core/config/config";
import { changeBounds, travelTimes } from "../../core/config/time-model";
import { readPoolLines } from "../../core/files/lines";
import { readOd } from "../../core/files/od";
import { readPtn, writeLoads } from "../../core/files/ptn";
import type { Assignment } from "../../core/graph/od-routing";
import type { Dataset } from "../../core/io/dataset";
import { fiveDecimals } from "../../core/io/numbers";
import { log } from "../../core/log";
import type { OdMatrix } from "../../core/model/od";
import type { EdgeLoad, Ptn } from "../../core/model/ptn";
import type { Step } from "../../core/program";
import { readAdditionalLoad } from "./additional-load";
import { boundedLoads, type FrequencyRule, frequencyRule, withFrequencyBounds } from "./frequency-bounds";
import { onLines, onPtn, type RoutingNetwork } from "./routing-network";

type Routing = (network: RoutingNetwork, od: OdMatrix) => Assignment;

interface Input {
  readonly network: RoutingNetwork;
  readonly od: OdMatrix;
  readonly additional: Float64Array;
}

function readNetwork(dataset: Dataset, ptn: Ptn): RoutingNetwork {
  const { config } = dataset;
  const times = travelTimes(config, ptn);
  if (!config.boolean("load_generator_use_cg")) return onPtn(ptn, times);
  const { lower, upper } = changeBounds(config);
  const factor = config.number("load_generator_min_change_time_factor", { min: 0 });
  const change = Math.min(factor * lower, upper) + config.number("ean_change_penalty");
  if (change <= times.dwell) {
    throw config.invalid(
      "ean_change_penalty",
      `A change costs ${change}, but must cost more than the dwell of ${times.dwell}.`,
    );
  }
  return onLines(ptn, readPoolLines(dataset, ptn), times, change);
}

/** The step round a way of routing the OD matrix. */
export function routingStep(
  routingOf: (config: Config) => Routing,
): Step<{ route: Routing; rule: FrequencyRule }, Input, EdgeLoad[]> {
  return {
    configure: (config) => ({ route: routingOf(config), rule: frequencyRule(config) }),
    read(dataset) {
      const ptn = readPtn(dataset);
      return {
        network: readNetwork(dataset, ptn),
        od: readOd(dataset, ptn),
        additional: readAdditionalLoad(dataset, ptn),
      };
    },
    execute({ network, od, additional }, { route, rule }) {
      const { flow, stranded } = route(network, od);
      const where = network.graph === network.ptn.graph ? "in the PTN" : "on the lines of the pool";
      if (stranded > 0) log.warn(`${fiveDecimals(stranded)} passengers have no path ${where} and are left out`);
      return boundedLoads(network.ptn, flow, additional, (load) => withFrequencyBounds(load, rule));
    },
    write: (output, loads, { network }) => writeLoads(output, network.ptn, loads),
  };
}
