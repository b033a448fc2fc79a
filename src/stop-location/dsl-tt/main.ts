import { entryScript } from "../../core/program";
import { travelTimeStep } from "../covering/step";
import { byPairs } from "./pairs";

export default entryScript(module, travelTimeStep(byPairs));
