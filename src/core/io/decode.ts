import { isUtf8 } from "node:buffer";
import { describePlace } from "../errors";
import { log } from "../log";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** The bytes from which the encoding is judged. */
const SAMPLE = 512;

/** Where Windows-1252 departs from ISO-8859-1: 0x80 to 0x9F. Some Node releases get these wrong in `TextDecoder`. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function encodingOf(start: Buffer): Encoding {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows by the zero half of each digit, separator and line end.
  const sample = start.subarray(0, SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, position) => (zeros[position % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 16) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The length of the bytes without a last character that may be cut off. */
function wholeLength(bytes: Buffer, encoding: Encoding): number {
  if (encoding === "windows-1252") return bytes.length;
  if (encoding !== "utf-8") return bytes.length - (bytes.length % 2);
  for (let end = bytes.length - 1; end >= Math.max(0, bytes.length - 3); end--) if (bytes[end] >= 0xc0) return end;
  return bytes.length;
}

function windows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** The text of UTF-8 into which some Windows-1252 was pasted; undefined if the latter prevails. */
function withStrayBytes(bytes: Buffer): string | undefined {
  let balance = 0;
  const text = bytes.toString("latin1").replace(SEQUENCE_OR_BYTE, (match) => {
    balance += match.length > 1 ? 1 : -1;
    return match.length > 1 ? Buffer.from(match, "latin1").toString("utf8") : windows1252(match);
  });
  return balance > 0 ? text : undefined;
}

/** The letters beyond ASCII of German, French, Spanish, Portuguese, Italian, Dutch, Nordic, Icelandic and Finnic words. */
const ALPHABETS = "äöüßé àâæçéèêëîïôœùûüÿ áéíóúüñàèòïç áâãàçéêíóôõúü àèéìíòóù éèëïöüóá æøåäöéü áéíóúýðþæö äöüõšžå";

/** Whether a word, read as Windows-1252, could be one of a language that is written in it. */
function isWestern(word: string): boolean {
  // Cyrillic and Greek come out as runs of accented letters, and Polish and DOS letters as signs amid a word.
  if (/[À-ÿ]{4}|^[À-ÿ]{3}$|[a-z][„”†‡£¥§¯³¹¼¾¿]+[a-z]|^[£¥¯][a-z]|[\x81-\x9d]/i.test(word)) return false;
  const accented = word.toLowerCase().match(/[ß-öø-ÿœšž]/g) ?? [];
  return ALPHABETS.split(" ").some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

/** No byte tells one code page from another, so the guess is only questioned where its result reads badly. */
function doubtfulWord(text: string): RegExpMatchArray | undefined {
  const beyondAscii = "\x80-\x9f¡-˜‚-‡";
  for (const word of text.matchAll(new RegExp(`[A-Za-z]{0,30}[${beyondAscii}][A-Za-z${beyondAscii}]*`, "g"))) {
    if (!isWestern(word[0])) return word;
  }
  return undefined;
}

/** Decodes a file piece by piece. It counts as UTF-8 until a piece is mostly not, and then as Windows-1252. */
export class Decoder {
  private encoding?: Encoding;
  private held = Buffer.alloc(0);
  private isAtStart = true;

  /** @param file if given, it is named in one warning where Windows-1252 seems to be the wrong guess */
  constructor(private file?: string) {}

  push(piece: Uint8Array, isLast = false): string {
    let bytes =
      this.held.length > 0
        ? Buffer.concat([this.held, piece])
        : Buffer.from(piece.buffer, piece.byteOffset, piece.byteLength);
    if (!this.encoding && (isLast || bytes.length >= SAMPLE)) {
      this.encoding = encodingOf(bytes);
      const mark = /^(efbbbf|fffe|feff)/.exec(bytes.toString("hex", 0, 3));
      if (mark) bytes = bytes.subarray(mark[0].length / 2);
    }
    const end = isLast ? bytes.length : this.encoding ? wholeLength(bytes, this.encoding) : 0;
    this.held = Buffer.from(bytes.subarray(end));
    const text = this.textOf(bytes.subarray(0, end));
    if (this.encoding === "windows-1252") this.questionGuess(text);
    this.isAtStart &&= end === 0;
    return text;
  }

  end(): string {
    return this.push(new Uint8Array(), true);
  }

  private questionGuess(text: string): void {
    const word = this.file && doubtfulWord(text);
    if (!this.file || !word) return;
    const line = this.isAtStart ? text.slice(0, word.index).split(/\r\n?|\n/).length : undefined;
    log.once(
      "WARN",
      `"${word[0].slice(0, 40)}" may be misread (${describePlace({ file: this.file, line })}): ` +
        "the file is not UTF-8 and was taken for Windows-1252. If it has another code page, save it as UTF-8",
    );
    this.file = undefined;
  }

  private textOf(bytes: Buffer): string {
    if (this.encoding === "utf-8" && !isUtf8(bytes)) {
      const repaired = withStrayBytes(bytes);
      if (repaired !== undefined) return repaired;
      this.encoding = "windows-1252";
    }
    switch (this.encoding) {
      case "utf-16le":
        return bytes.toString("utf16le");
      case "utf-16be":
        return Buffer.from(bytes.subarray(0, wholeLength(bytes, this.encoding)))
          .swap16()
          .toString("utf16le");
      case "windows-1252":
        return windows1252(bytes.toString("latin1"));
      default:
        return bytes.toString("utf8");
    }
  }
}

/** The text of a file in UTF-8, UTF-16, or else Windows-1252, which covers ISO-8859-1. A byte-order mark is dropped. */
export function decode(bytes: Uint8Array, file?: string): string {
  return new Decoder(file).push(bytes, true);
}
