import { misuse, requireText, wrongArgument } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { print } from "../../../base/text/print";
import { didYouMean } from "../../../base/text/suggest";

/** Only for suggestions: `TextDecoder` knows many more. */
const USUAL_ENCODINGS = [
  ...["utf-8", "utf-16le", "utf-16be", "shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5", "koi8-r"],
  ...["macintosh", "iso-8859-2", "iso-8859-15", "windows-1250", "windows-1251", "windows-1252"],
];

export function requireFlag(owner: string, option: string, value: unknown): void {
  if (value !== undefined && typeof value !== "boolean")
    throw wrongArgument(owner, `true or false as \`${option}\``, value);
}

export function requireEncoding(owner: string, encoding: unknown): void {
  if (encoding === undefined) return;
  requireText(owner, "the name of a code page as `encoding`", encoding);
  try {
    new (load("node:util").TextDecoder)(encoding);
  } catch {
    const advice = didYouMean(encoding, USUAL_ENCODINGS, 2) || ' Use a name that TextDecoder knows, such as "gbk".';
    throw misuse(`${owner} does not know the encoding ${print(encoding)}.${advice}`);
  }
}
