export { Deadline } from "../core/deadline";
