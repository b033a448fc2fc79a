// What spreadsheets and editors do to a table, and how it is told from a mistake.

/** The first line that is neither empty nor a comment, up to its comment. */
const FIRST_DATA = /^[ \t]*(?!"?#)[^\s#][^#\n]*/m;

/** Replaces a separator by `;`, except between quotes. */
function withSemicolons(text: string, separator: string): string {
  return text.replace(new RegExp(`"[^"\\n]*"|${separator}`, "g"), (match) => (match === separator ? ";" : match));
}

/** The text with `\n` as line end, and without the separator hint that Excel may put first. Line numbers stay. */
export function withPlainLines(content: string): string {
  return (content.includes("\r") ? content.replace(/\r\n?/g, "\n") : content).replace(/^"?sep=."?$/im, "");
}

/** A table whose rows hold no semicolon at all may be separated by tabs or, failing those, by commas. */
export function withTableSeparators(content: string): string {
  if (
    FIRST_DATA.exec(content)?.[0]
      .replace(/"[^"]*"/g, "")
      .includes(";")
  )
    return content;
  const bare = content.replace(/"[^"\n]*"|#.*/g, "_");
  if (bare.includes(";")) return content;
  return withSemicolons(content, /\S\t+ *\S/.test(bare) ? "\t" : ",");
}

/** In a file of keys and values each row speaks for itself, since a key holds no separator. */
export function withKeySeparators(content: string): string {
  return content.replace(/^ *(?:"[\w&-]+"|[\w&-]+) *([\t,])(?![\t ]*;)[^#\n]*/gm, (row, separator: string) =>
    row.replace(new RegExp(`[${separator} ]+$`), " ").replace(separator, ";"),
  );
}

/**
 * Whether a row before the first data row is a title or a header. It must read as words throughout, so that a mistyped
 * data row is reported and never skipped.
 */
export function isHeading(cells: readonly string[], columnCount: number): boolean {
  const filled = cells.filter((cell) => cell !== "");
  if (filled.length > 1) return filled.every((cell) => /^[("[]?\p{L}/u.test(cell) && !/^\p{L}\d+$/u.test(cell));
  const words = filled[0].split(/\s+/);
  if (columnCount === 1 && words.length === 1)
    return /^\p{L}\D*$/u.test(filled[0]) && /id|stop|event|edge|line|node/i.test(filled[0]);
  return /^\p{L}{2}/u.test(filled[0]) && words.filter((word) => /\p{L}{2}/u.test(word)).length >= words.length / 3;
}

const GROUPED_OR_DECIMAL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** A cell that can only be a number with a decimal comma. */
const DECIMAL_COMMA = /(?:^|;)[ "]*[+-]?(?:\d+,(?:\d{1,2}|\d{4,})|(?:0|\d{4,}),\d{3})[ "]*(?:;|$)/m;

export function hasDecimalCommas(content: string): boolean {
  return content.includes(",") && DECIMAL_COMMA.test(content.replace(/#.*/g, ""));
}

/**
 * A number's text with a decimal point and no grouping. Undefined if it could be read in two ways: `1,234` unless the
 * file has decimal commas, and `1.234` if it has.
 */
export function withDecimalPoint(cell: string, decimalCommas: () => boolean): string | undefined {
  if (GROUPED_OR_DECIMAL.test(cell) && cell.includes(",") !== decimalCommas()) return undefined;
  if (!cell.includes(",")) return cell;
  if (/^[+-]?\d{1,3}(\.\d{3})+,\d+$/.test(cell)) return cell.replaceAll(".", "").replace(",", ".");
  if (/^[+-]?\d{1,3}(,\d{3})+\.\d+$|^[+-]?\d{1,3}(,\d{3}){2,}$/.test(cell)) return cell.replaceAll(",", "");
  return cell.replace(",", ".");
}

export function ambiguity(cell: string): string {
  return `${cell} may mean ${cell.replace(",", ".")} with decimals or ${cell.replace(/[.,]/, "")}: use decimal points and no grouping`;
}
