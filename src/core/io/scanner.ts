import fs from "node:fs";
import { errors, messageOf, systemCodeOf } from "../errors";
import { log } from "../log";

/** Reads a text file. `name` is what messages call it. */
export function readText(file: string, name: string): string {
  log.debug(`Reading file ${name}`);
  try {
    return fs.readFileSync(file).toString();
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") throw errors.fileNotFound(name);
    throw errors.invalidInput(`File ${name} cannot be read: ${messageOf(error)}.`);
  }
}

const NEWLINE = 10;
const BLANK = 32;
const HASH = 35;
const ZERO = 48;
const SEMICOLON = 59;
/** Values below this take another digit and remain small integers. */
const SHORT = 1e8;

/**
 * Steps through text in LinTim's dialect: `;` separates cells, `#` starts a comment anywhere, and quotes protect neither.
 * Most cells are short runs of digits. Their value is noted on the way, so that they never become strings.
 */
export class RowScanner {
  /** The line number and the number of cells of the current row. */
  line = 0;
  cellCount = 0;
  private position = 0;
  /** Three entries per cell: where it starts, where it ends, and its value or -1. */
  private readonly cells: number[] = [];

  constructor(private readonly content: string) {}

  /** Moves to the next row with content; false at the end. */
  next(): boolean {
    while (this.position < this.content.length) {
      this.scanLine();
      if (this.cellCount > 1 || this.text(0) !== "") return true;
    }
    return false;
  }

  /** A cell, trimmed. */
  text(cell: number): string {
    return this.content.slice(this.cells[3 * cell], this.cells[3 * cell + 1]).trim();
  }

  texts(): string[] {
    return Array.from({ length: this.cellCount }, (_, cell) => this.text(cell));
  }

  /** The value of a cell that holds just a few digits, otherwise -1. */
  digits(cell: number): number {
    return this.cells[3 * cell + 2];
  }

  private scanLine(): void {
    const { content, cells } = this;
    const { length } = content;
    let position = this.position;
    let count = 0;
    let code = SEMICOLON;
    for (; code === SEMICOLON; position++) {
      while (position < length && content.charCodeAt(position) === BLANK) position++;
      const start = position;
      let value = 0;
      for (; ; position++) {
        code = position < length ? content.charCodeAt(position) : NEWLINE;
        if (code === SEMICOLON || code === NEWLINE || code === HASH) break;
        value = code >= ZERO && code <= ZERO + 9 && value >= 0 && value < SHORT ? 10 * value + code - ZERO : -1;
      }
      cells[count++] = start;
      cells[count++] = position;
      cells[count++] = position > start ? value : -1;
    }
    this.position = code === HASH ? content.indexOf("\n", position) + 1 || length : position;
    this.cellCount = count / 3;
    this.line++;
  }
}
