import { readOd } from "../../core/files/od";
import { entryScript } from "../../core/program";
import { poolLimit, poolStep } from "../step";
import { shortestPathPool } from "./k-shortest-paths";

export default entryScript(
  module,
  poolStep({
    read: (dataset, ptn) => ({
      k: dataset.config.integer("lpool_number_shortest_paths", { min: 1 }),
      limit: poolLimit(dataset.config),
      od: readOd(dataset, ptn),
    }),
    generate: ({ od, k, limit }, ptn) => ({ lines: shortestPathPool(ptn, od, k, limit) }),
    whyEmpty: () => "no two connected stops have demand between them",
  }),
);
