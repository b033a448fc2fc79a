import { activityDelaysFile, eventDelaysFile } from "../../../core/files/delays";
import { generatorScript } from "../delay-step";
import { backgroundNoise } from "./uniform-background-noise";

export default generatorScript(
  module,
  () => backgroundNoise,
  // As in LinTim, this generator lists every item of the kinds that it delays, and leaves the other file alone.
  (output, delays, ean) => {
    for (const [kind, format] of [
      ["events", eventDelaysFile],
      ["activities", activityDelaysFile],
    ] as const) {
      if (!output.dataset.config.boolean(`delays_${kind}`)) continue;
      output.table(
        format,
        ean[kind].map(({ id }) => ({ id, delay: delays[kind].get(id) ?? 0 })),
      );
    }
  },
);
