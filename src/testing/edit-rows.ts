import type { Scratch } from "./scratch";

/** Changes each row of a table, as a user would by hand. */
export function editRows(
  scratch: Scratch,
  file: string,
  change: (row: string[], position: number) => readonly (string | number)[],
): void {
  scratch.writeRows(file, scratch.rows(file).map(change));
}
