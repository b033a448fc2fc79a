import { entryScript } from "../../../core/program";
import { bundlingOf } from "../bundling";
import { routingStep } from "../routing-step";
import { routeWithReward } from "./reward";

export default entryScript(
  module,
  routingStep((config) => {
    const [capacity, bundling] = [config.positive("gen_passengers_per_vehicle"), bundlingOf(config)];
    return (network, od) => routeWithReward(network, od, capacity, bundling);
  }),
);
