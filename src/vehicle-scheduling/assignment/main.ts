import { schedulingScript } from "../scheduling-step";
import { assignmentSchedule } from "./assignment";

export default schedulingScript(module, assignmentSchedule);
