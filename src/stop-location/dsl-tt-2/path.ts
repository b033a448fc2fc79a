import { groupBy } from "../../core/collections";
import { sum } from "../../core/solver/model";
import type { Formulation } from "../covering/sections";

/** The driven sections are a path along the track, which enters and leaves exactly the built stops. */
export const asPath: Formulation = (model, { candidates, sections }, { built, driven }) => {
  const leaving = groupBy(sections, (section) => section.from);
  const entering = groupBy(sections, (section) => section.to);
  model.equal(sum(leaving.get(undefined) ?? [], driven), 1);
  for (const candidate of candidates) {
    model.equal([...sum(entering.get(candidate) ?? [], driven), [-1, built(candidate)]], 0);
    model.equal([...sum(leaving.get(candidate) ?? [], driven), [-1, built(candidate)]], 0);
  }
};
