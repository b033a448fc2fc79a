import { changeStationsFile, terminalsFile } from "../../../core/files/restrictions";
import type { Output } from "../../../core/io/output";
import type { StopRoles } from "./stop-roles";

export function writeStopRoles(output: Output, { terminals, changeStations }: StopRoles): void {
  const rows = (ids: readonly number[]): { stop: number }[] => ids.map((stop) => ({ stop }));
  output.table(terminalsFile, rows(terminals));
  output.table(changeStationsFile, rows(changeStations));
}
