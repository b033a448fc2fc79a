import { Scratch } from "./scratch";

/** A name that ends a script, opens an element, ends an attribute and begins an entity, wherever it is not escaped. */
export const AWKWARD_NAME = '</script><b>"&';

/** Toy with all stages planned. Its stop 3, where lines meet, has the awkward name. */
export function plannedToy(): Scratch {
  const scratch = new Scratch("toy");
  scratch.write("basis/Stop.giv", scratch.read("basis/Stop.giv").replace("Centre", AWKWARD_NAME));
  scratch.run("plan dm-delays dm-disposition-timetable", { delays_seed: 1 });
  scratch.write(
    "tariff/Zones.taf",
    scratch
      .rows("basis/Stop.giv")
      .map(([id]) => `${Number(id) < 4 ? 1 : 2}; ${id}\n`)
      .join(""),
  );
  return scratch;
}
