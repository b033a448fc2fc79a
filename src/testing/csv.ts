import { parseString } from "fast-csv";

export type CsvRow = Record<string, string>;

/** Reads CSV with a library, as a check on the product's own readers and writers. */
export async function parseCsv(text: string): Promise<CsvRow[]> {
  return (await parseString(text, { headers: true, ignoreEmpty: true }).toArray()) as CsvRow[];
}
