import type { CallSite } from "../../errors/call-site";
import { misuse } from "../../errors/misuse";
import { load } from "../../platform/load";
import { shortPath } from "../../platform/paths";
import { DataFile } from "./data-file";

const SAVE_AS_UTF8 = "Save it as UTF-8.";

/** What other kinds of file start with, in hexadecimal. */
const SIGNATURES: [RegExp, string][] = [
  [/^(504b0304|d0cf11e0)/, "is a workbook or an archive, not text. Export the sheet as CSV."],
  [/^1f8b/, "is compressed. Unpack it."],
  [/^(fffe0000|0000feff)/, `is in UTF-32. ${SAVE_AS_UTF8}`],
];

/** The text in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decode(path: string, bytes: Buffer, site: CallSite): string {
  const refusal = (problem: string): Error => misuse(`${shortPath(path)} ${problem}`, site);
  const start = bytes.toString("hex", 0, 4);
  for (const [signature, problem] of SIGNATURES) if (signature.test(start)) throw refusal(problem);

  const utf16 = utf16Of(bytes, start);
  if (!utf16) {
    const isUtf8 = load("node:buffer").isUtf8(bytes);
    return isUtf8 ? bytes.toString().replace(/^\ufeff+/, "") : fromCodePage(path, bytes, site);
  }
  try {
    return new (load("node:util").TextDecoder)(utf16, { fatal: true }).decode(bytes).replace(/^\ufeff+/, "");
  } catch {
    throw refusal(`starts as UTF-16, but is cut short or damaged. ${SAVE_AS_UTF8}`);
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each Latin character. */
function utf16Of(bytes: Buffer, start: string): string | undefined {
  const isEven = bytes.length % 2 === 0;
  if (start.startsWith("fffe") || (isEven && /^((?!00)..00){2}/.test(start))) return "utf-16le";
  if (start.startsWith("feff") || (isEven && /^(00(?!00)..){2}/.test(start))) return "utf-16be";
  return undefined;
}

function fromCodePage(path: string, bytes: Buffer, site: CallSite): string {
  const raw = new DataFile(path, bytes.toString("latin1"), site);
  if (raw.text.includes("\0")) throw misuse(`${shortPath(path)} holds binary data, not text.`, site);
  const oddity = oddityIn(raw.text);
  if (oddity >= 0) {
    throw raw.errorAt(
      oddity,
      `The file is neither all UTF-8 nor all Windows-1252, so its letters are in doubt. ${SAVE_AS_UTF8}`,
    );
  }
  // Unless it streams, the decoder of some Node versions reads Latin-1, which lacks € and curly quotes.
  return new (load("node:util").TextDecoder)("windows-1252").decode(bytes, { stream: true });
}

/** Where the bytes stop looking like Windows-1252, or -1. No file says which code page it has. */
function oddityIn(bytes: string): number {
  const unassigned = /[\x81\x8d\x8f\x90\x9d]/;
  const utf8 = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;
  // The accented letters of DOS and the classic Mac, which would put ‚ † or Ž after a small letter.
  const misplaced = /[a-z][\x82-\x84\x86-\x88\x8a\x8c\x8e\x98\x9f]/;
  const found = [unassigned, utf8, misplaced].map((pattern) => bytes.search(pattern)).find((offset) => offset >= 0);
  if (found !== undefined) return found;
  // Western languages scatter their accents; other scripts have whole words outside ASCII.
  const word = /[\x80-\xff]{3,}/g;
  const inWords = bytes.length - bytes.replace(word, "").length;
  return inWords >= 8 && inWords > bytes.replace(/[^\x80-\xff]+/g, "").length / 2 ? bytes.search(word) : -1;
}
