import fc from "fast-check";
import { decode, Decoder } from "./decode";

const text = "1; Zürich – „Süd“; 3 €\n2; São João; 4\n";
const utf16 = (content: string) => Buffer.from(content, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-8 with a stray byte", Buffer.concat([Buffer.from("1; Z\xfc", "latin1"), Buffer.from(text.slice(5))])],
  ["UTF-16LE", utf16(text)],
  ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
  ["UTF-16BE", utf16(text).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ["Windows-1252", Buffer.from("1; Z\xfcrich \x96 \x84S\xfcd\x93; 3 \x80\n2; S\xe3o Jo\xe3o; 4\n", "latin1")],
])("reads %s", (_, bytes) => expect(decode(bytes)).toBe(text));

test("gives the same text wherever the bytes are cut", () => {
  const long = `${text}🚌 東京\n`.repeat(30);
  const files = fc.constantFrom(Buffer.from(`\ufeff${long}`), utf16(long), utf16(`\ufeff${long}`).swap16());
  fc.assert(
    fc.property(files, fc.integer({ min: 1, max: 40 }), (bytes, size) => {
      const decoder = new Decoder();
      let result = "";
      for (let at = 0; at < bytes.length; at += size) result += decoder.push(bytes.subarray(at, at + size));
      expect(result + decoder.end()).toBe(long);
    }),
  );
});
