import { schedulingScript } from "../scheduling-step";
import { canalSchedule } from "./canal";

export default schedulingScript(module, canalSchedule);
