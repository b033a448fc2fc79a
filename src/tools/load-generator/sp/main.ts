import { entryScript } from "../../../core/program";
import { routingStep } from "../routing-step";
import { pathChoiceOf, routeOnShortestPaths } from "./shortest-paths";

export default entryScript(
  module,
  routingStep((config) => {
    const choice = pathChoiceOf(config);
    return (network, od) => routeOnShortestPaths(network, od, choice);
  }),
);
