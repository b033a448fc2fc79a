import { readPtn } from "../../../core/files/ptn";
import { generatorScript } from "../delay-step";
import { delaysInStation } from "../local-delays";

export default generatorScript(module, (dataset) => {
  const { config } = dataset;
  if (!config.boolean("delays_absolute_numbers"))
    throw config.invalid("delays_absolute_numbers", "Events are delayed by seconds.");
  const [ptn, id] = [readPtn(dataset), config.integer("delays_station_id_for_delays")];
  const stops = id < 1 ? [...ptn.stops] : ptn.stopById.find(id);
  if (!stops) throw config.invalid("delays_station_id_for_delays", `There is no stop ${id}.`);
  return (ean, parameters, old) => delaysInStation(ean, stops, parameters, old);
});
