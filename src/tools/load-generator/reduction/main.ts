import { entryScript } from "../../../core/program";
import { bundlingOf } from "../bundling";
import { routingStep } from "../routing-step";
import { pathChoiceOf } from "../sp/shortest-paths";
import { routeWithReduction } from "./reduction";

export default entryScript(
  module,
  routingStep((config) => {
    const [choice, bundling] = [pathChoiceOf(config), bundlingOf(config)];
    return (network, od) => routeWithReduction(network, od, choice, bundling);
  }),
);
