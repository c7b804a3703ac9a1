import type { CallSite } from "../../../base/errors/call-site";
import { misuse } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { shortPath } from "../../../base/paths/display";
import { print } from "../../../base/text/print";
import { decodeAs, findNonWestern } from "./code-pages";
import { DataFile } from "./data-file";

const SAVE_AS_UTF8 = "Save it as UTF-8.";

/** What other kinds of file start with, in hexadecimal. */
const SIGNATURES: [RegExp, string][] = [
  [/^(504b0304|d0cf11e0)/, "is a workbook or an archive, not text. Export the sheet as CSV."],
  [/^1f8b/, "is compressed. Unpack it."],
  [/^(fffe0000|0000feff)/, `is in UTF-32. ${SAVE_AS_UTF8}`],
];

/** The text in UTF-8, UTF-16, Windows-1252 or `encoding`, without its byte-order mark, which wins over `encoding`. */
export function decode(path: string, bytes: Buffer, encoding: string | undefined, site: CallSite): string {
  const errorFor = (problem: string): Error => misuse(`${shortPath(path)} ${problem}`, site);
  const start = bytes.toString("hex", 0, 4);
  for (const [signature, problem] of SIGNATURES) if (signature.test(start)) throw errorFor(problem);
  if (encoding !== undefined && !/^(efbbbf|fffe|feff)/.test(start)) return fromStated(path, bytes, encoding, site);

  const utf16 = utf16Of(bytes, start);
  if (!utf16 && !load("node:buffer").isUtf8(bytes)) return fromWindows1252(path, bytes, site);
  const text = utf16 ? decodeAs(utf16, bytes) : bytes.toString();
  if (text === undefined) throw errorFor(`starts as UTF-16, but is cut short or damaged. ${SAVE_AS_UTF8}`);
  return text.replace(/^\ufeff+/, "");
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each Latin character. */
function utf16Of(bytes: Buffer, start: string): string | undefined {
  const isEven = bytes.length % 2 === 0;
  if (start.startsWith("fffe") || (isEven && /^((?!00)..00){2}/.test(start))) return "utf-16le";
  if (start.startsWith("feff") || (isEven && /^(00(?!00)..){2}/.test(start))) return "utf-16be";
  return undefined;
}

function fromStated(path: string, bytes: Buffer, encoding: string, site: CallSite): string {
  const text = decodeAs(encoding, bytes);
  if (text !== undefined) return text;
  const damaged = new DataFile(path, new (load("node:util").TextDecoder)(encoding).decode(bytes), site);
  throw damaged.errorAt(
    Math.max(0, damaged.text.indexOf("\ufffd")),
    `This line is not in ${print(encoding)}. Correct the option \`encoding\`, or the file.`,
  );
}

function fromWindows1252(path: string, bytes: Buffer, site: CallSite): string {
  if (bytes.includes(0)) throw misuse(`${shortPath(path)} holds binary data, not text.`, site);
  const text = decodeAs("windows-1252", bytes) ?? "";
  const oddity = findNonWestern(bytes, text);
  if (oddity < 0) return text;
  throw new DataFile(path, text, site).errorAt(
    oddity,
    "The file is neither all UTF-8 nor all Windows-1252, so its letters are in doubt. " +
      'Save it as UTF-8, or name its code page with `encoding`, as in { encoding: "shift_jis" }.',
  );
}
