import fc from "fast-check";
import { log } from "../log";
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

/** The warnings about a file whose second row has this name, in a code page. */
function warningsFor(name, codePage) {
  const characters = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = Uint8Array.from(`1; Mill; 0\r\n2; ${name}; 0\r\n`, (character) => characters.indexOf(character));
  const warnings = [];
  log.print = (line) => warnings.push(line);
  decode(bytes, `${name}.giv`);
  return warnings;
}

test.each([
  ["Náměstí Míru", "windows-1250"],
  ["Dvořákova", "windows-1250"],
  ["Wrocław Główny", "windows-1250"],
  ["Łódź", "windows-1250"],
  ["Hűvösvölgy", "windows-1250"],
  ["Вокзал", "windows-1251"],
  ["Σύνταγμα", "windows-1253"],
])("%s in %s draws a warning", (name, codePage) => {
  expect(warningsFor(name, codePage)).toEqual([expect.stringMatching(/WARN: .*giv, line 2\).*save it as UTF-8/)]);
});

test.each([
  "Größe Äußere Mühlenstraße",
  "Château-d'Eau, Hôtel de Ville, Créée",
  "Estação São João, Camões, Peñíscola, ¿Qué?",
  "Nørrebro Åboulevard Ærø, Töölö, Hämeenpää, Þórshöfn",
  "Università, 20 m³, 1½ £5 §3 Nº 4 «Gare» 30°C",
])("%s in Windows-1252 draws none", (name) => expect(warningsFor(name, "latin1")).toEqual([]));
