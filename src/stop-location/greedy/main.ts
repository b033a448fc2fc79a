import { entryScript } from "../../core/program";
import { coveringStep } from "../covering/step";
import { greedyCover } from "./greedy";

export default entryScript(
  module,
  coveringStep(() => greedyCover),
);
