import { readOd } from "../../../core/files/od";
import { readPtn } from "../../../core/files/ptn";
import { log } from "../../../core/log";
import { entryScript } from "../../../core/program";
import { planParameters, readSchedule, warnOfMissingVehicles } from "../input";
import { passengersOf } from "../plan";
import { routed } from "../routing/routing";
import { keyFeatures, tensorLine } from "./key-features";

export default entryScript(module, {
  configure: planParameters,
  read(dataset) {
    const ptn = readPtn(dataset);
    return { ptn, od: readOd(dataset, ptn), schedule: readSchedule(dataset, ptn) };
  },
  execute({ ptn, od, schedule }, parameters) {
    warnOfMissingVehicles(schedule);
    const plan = routed(schedule, od, parameters);
    const features = keyFeatures(plan, ptn, parameters);
    log.info(`${features.length} key features from ${passengersOf(plan.routing)} passengers`);
    return features;
  },
  write(output, features) {
    output.file(output.dataset.config.string("filename_robustness_tensor_file_name"), tensorLine(features));
  },
});
