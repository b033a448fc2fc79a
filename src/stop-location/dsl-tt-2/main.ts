import { entryScript } from "../../core/program";
import { travelTimeStep } from "../covering/step";
import { asPath } from "./path";

export default entryScript(module, travelTimeStep(asPath));
