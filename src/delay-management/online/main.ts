import { dispositionScript } from "../disposition-step";
import { dispatchOnline, type OnlineParameters } from "./online";
import { HEADWAY_RULES, PASSENGER_RULES, WAITING_RULES } from "./rules";

export default dispositionScript(module, ({ config }, ean) => {
  const parameters: OnlineParameters = {
    announcedAbove: config.boolean("delays_known_before") ? config.number("delays_known_bigger_than") : Infinity,
    seed: config.integer("delays_known_seed"),
    waitingRule: config.choice("algo_RWT", WAITING_RULES),
    fixedWait: config.number("fixed_time", { min: 0 }),
    slackDrives: config.integer("slack_relevant_edges", { min: 1 }),
    passengerRule: config.choice("algo_Passenger", PASSENGER_RULES),
    criticalRate: config.number("critical_rate", { min: 0 }),
    headwayRule: config.choice("algo_headway", HEADWAY_RULES),
  };
  return (delays) => ({ timetable: dispatchOnline(ean, delays, parameters) });
});
