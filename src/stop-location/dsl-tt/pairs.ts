import { sum } from "../../core/solver/model";
import type { Formulation } from "../covering/sections";

/** A section must be driven if both its ends are stops and nothing between them is. */
export const byPairs: Formulation = (model, { sections }, { built, driven }) => {
  for (const section of sections) {
    const ends = [section.from, section.to].filter((end) => end !== undefined);
    model.atLeast([driven(section), ...sum(ends, built, -1), ...sum(section.passes, built)], 1 - ends.length);
  }
};
