import type { Scratch } from "./scratch";

/** Changes each row of a table, as a user would by hand. */
export function editRows(
  scratch: Scratch,
  file: string,
  change: (row: string[], position: number) => readonly (string | number)[],
): void {
  const rows = scratch.rows(file).map((row, position) => `${change(row, position).join("; ")}\n`);
  scratch.write(file, rows.join(""));
}
