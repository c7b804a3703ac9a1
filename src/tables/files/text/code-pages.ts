// A file that is not Unicode does not say which code page it has. We read it as Windows-1252, which is
// what Excel saves in the West, but only if the result looks like a Western language. Otherwise the
// user must name the code page: a wrong guess would change their cases in silence.

import { load } from "../../../base/modules/load";

const DOUBLE_BYTE_PAGES = ["shift_jis", "gbk", "euc-kr", "big5"];

/** Sets of accented letters that may stand next to each other in a Western word. */
const ALPHABETS = [
  ...["àâæçéèêëîïôœùûüÿ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìíòóù", "åäöæøé", "áðéíóúýþæö", "äöõüšž"],
  ...["áàäéèöóüúñçßøæ", "àéîõü", "àáâãäå", "òóôõöø"],
];

const ACCENTED = "À-ÖØ-öø-ÿŒœŠšŽžŸ";
const LETTER_RUN = new RegExp(`[${ACCENTED}]{2,}`, "g");
const WORD_BODY = `[A-Za-z0-9µ${ACCENTED}]+`;
const JOINERS = /[!-/:-@[-`{-~’–—…·×÷°´\u00a0\u00ad]+/;
/** A word between the signs that may stand before and after one, or a sign alone. */
const WESTERN_WORD = new RegExp(
  `^(?:[“‘«„‚‹¿¡•]{0,2}[€£¥§©±]?${WORD_BODY}[®™©²³ºª€£¢½¼¾‰†]?[”’»“›]{0,2}|(.)\\1*[”»]?|)$`,
  "u",
);

/** The text, or nothing if the bytes are not in that encoding. */
export function decodeAs(encoding: string, bytes: Buffer): string | undefined {
  const decoder = new (load("node:util").TextDecoder)(encoding, { fatal: true });
  try {
    // Unless it streams, the decoder of some Node versions reads Latin-1 for Windows-1252, without € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The offset of the first sign that `bytes` are not Windows-1252, or -1. `text` is their reading as that. */
export function findNonWestern(bytes: Buffer, text: string): number {
  const raw = bytes.toString("latin1");
  const found = [
    /[\x81\x8d\x8f\x90\x9d]/, // Unassigned.
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/, // UTF-8.
    /[a-z][\x82-\x84\x86-\x88\x8a\x8c\x8e\x98\x9f]/, // The accents of DOS and the classic Mac: ‚ † or Ž in a word.
    /[a-ln-z][\xb3\xb9\xbe\xbf][a-z]/, // Those of Central Europe: ³ ¹ ¾ or ¿ in a word.
  ]
    .map((pattern) => raw.search(pattern))
    .find((offset) => offset >= 0);
  if (found !== undefined) return found;

  // Western languages scatter their accents; other scripts have whole words outside ASCII.
  const inRuns = countNonAscii(raw.match(/[\x80-\xff]{3,}/g)?.join("") ?? "");
  if (inRuns >= 8 && inRuns > countNonAscii(raw) / 2) return raw.search(/[\x80-\xff]{3,}/);
  const otherScript = firstOddWord(text, (word) => mixesAlphabets(word, 3));
  if (otherScript >= 0) return otherScript;
  const isDoubleByte = DOUBLE_BYTE_PAGES.some((page) => decodeAs(page, bytes) !== undefined);
  return isDoubleByte ? firstOddWord(text, (word, offset) => !isWestern(word) || opensQuote(text, offset)) : -1;
}

function countNonAscii(text: string): number {
  return text.replace(/[ -~\t\r\n]+/g, "").length;
}

/** The offset of the first odd word, if such words hold most of the characters outside ASCII. Otherwise -1. */
function firstOddWord(text: string, isOdd: (word: string, offset: number) => boolean): number {
  let [first, balance] = [-1, 0];
  for (const { 0: word, index } of text.matchAll(/[^ \t\r\n,;"]+/g)) {
    const size = countNonAscii(word);
    const counts = size > 0 && isOdd(word, index);
    if (counts && first < 0) first = index;
    balance += counts ? size : -size;
  }
  return balance > 0 ? first : -1;
}

function mixesAlphabets(word: string, shortestRun: number): boolean {
  const runs = word.match(LETTER_RUN)?.filter(({ length }) => length >= shortestRun) ?? [];
  return runs.some((run) => {
    const letters = Array.from(run.toLowerCase());
    return !ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  });
}

function isWestern(word: string): boolean {
  return !mixesAlphabets(word, 2) && word.split(JOINERS).every((part) => WESTERN_WORD.test(part));
}

/** The first bytes of many Japanese characters read as quotes, which nothing then closes. */
function opensQuote(text: string, offset: number): boolean {
  return /^(“[^”]*|‘[^’]*|[„‚][^“”‘’]*)$/.test(text.slice(offset, offset + 500));
}
