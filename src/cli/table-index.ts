import path from "node:path";
import { PACKAGE_ROOT } from "../core/package-root";

/** The build notes here which stage's table holds each target. Loading all tables would add a tenth to a short step. */
export const TABLE_INDEX = path.join(PACKAGE_ROOT, "dist/target-tables.json");
