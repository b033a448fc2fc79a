import { readPeriodicEan } from "../../../../core/files/periodic-ean";
import { JavaRandom } from "../../../../core/java-random";
import { entryScript } from "../../../../core/program";
import { writeBuffers } from "../buffering";
import { distributeBuffers, type GeneratorName, GENERATORS } from "./distribute";

export default entryScript(module, {
  // Buffers never add up: each run starts from the plain EAN.
  overrides: { use_buffered_activities: false },
  configure: (config) => ({
    generator: config.choice("rob_buffer_generator", Object.keys(GENERATORS) as GeneratorName[]),
    types: (["drive", "wait"] as const).filter((type) => config.boolean(`rob_buffer_${type}`)),
    averageBuffer: config.number("rob_average_buffer_on_activity", { min: 0 }),
    relaxation: config.number("rob_relax_upper_bound", { min: 0 }),
    lambda: config.number("rob_lambda", { min: 0 }),
    largestDraw: config.number("rob_max_puffer_exc_rand", { min: 0 }),
    random: new JavaRandom(config.integer("rob_buffer_seed")),
  }),
  read: (dataset) => readPeriodicEan(dataset),
  execute: (ean, parameters) => distributeBuffers(ean, parameters.generator, parameters),
  write: writeBuffers,
});
