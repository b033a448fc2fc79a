import { optimisingScript } from "../decisions/optimising-step";
import { exactTimetable } from "../decisions/exact";

export default optimisingScript(module, exactTimetable, "DM2");
