// `JSON.parse` is by far the quickest parser, but it gives no positions, hides duplicate keys and rounds
// long numbers. A quick scan tells whether any of that matters here; only then does outline.ts run.

import { parseJsonText, values } from "../../../base/objects/built-ins";
import { isList, isObject, setField } from "../../../base/objects/type-checks";
import { MAX_DEPTH, requireRowLimit, TOO_DEEP } from "../limits";
import { exactForm, InexactNumber, RISKY_DIGITS } from "../numbers";
import type { ReadOptions } from "../options/read-options";
import type { DataFile } from "../text/data-file";
import { requireNoMergeConflict } from "../text/wrong-content";
import type { DuplicateKey, Keys, Tree } from "../tree/tree";
import { outlineOfJson, withoutComments, type ErrorAt } from "./outline";

const [QUOTE, COMMA, POINT, COLON, BACKSLASH] = [34, 44, 46, 58, 92];
const [ZERO, NINE, SMALL_E, OPENING, CLOSING] = [48, 57, 101, 123, 125];
/** Setting this bit turns `E` into `e`, `[` into `{` and `]` into `}`. */
const FOLD = 32;

interface Checks {
  /** Gets the number of top-level entries, before they are parsed. */
  checkEntries?: (entries: number) => void;
  /** Without it, a duplicate key is an error. */
  onDuplicate?: ((duplicate: DuplicateKey) => void) | undefined;
}

const ignoreDuplicate = (): void => {};

export function readJsonWithComments(file: DataFile, options: ReadOptions): Tree {
  return readJson(file, options, withoutComments(file.text));
}

export function readJson(file: DataFile, { exactNumbers, ignore }: ReadOptions, text = file.text): Tree {
  requireNoMergeConflict(file);
  const errorAt = file.errorAt.bind(file);
  const duplicates: DuplicateKey[] = [];
  const parsed = parseJson(text, errorAt, exactNumbers, {
    checkEntries: (entries) => requireRowLimit(file.path, entries),
    onDuplicate: ignore && ((duplicate) => duplicates.push(duplicate)),
  });
  return { ...parsed, duplicates, outline: () => outlineOfJson(text, errorAt, { onDuplicate: ignoreDuplicate }) };
}

/** `JSON.parse`, but it says where an error is, notices a duplicate key and, if `exactNumbers`, alters no number. */
export function parseJson(
  text: string,
  errorAt: ErrorAt,
  exactNumbers: boolean,
  { checkEntries, onDuplicate }: Checks = {},
): { root: unknown; isInexact: boolean } {
  const { keys, entries, altersNumber } = scan(text, errorAt);
  checkEntries?.(entries);
  const parsed = { root: undefined as unknown, isInexact: false };
  try {
    parsed.root = parseJsonText(text);
  } catch (error) {
    outlineOfJson(text, errorAt);
    throw errorAt(0, `This is not valid JSON: ${(error as Error).message}.`);
  }
  if (keys !== countKeys(parsed.root)) outlineOfJson(text, errorAt, { onDuplicate });
  if (!altersNumber || !exactNumbers) return parsed;
  const onNumber = (written: string, pathOf: () => Keys): void => {
    const exact = exactForm(written);
    if (exact === undefined) return;
    parsed.isInexact ||= exact instanceof InexactNumber;
    const steps = ["root", ...pathOf()].map(String);
    const last = steps.pop() as string;
    // A repeated key may have replaced what held it.
    const holder = steps.reduce<unknown>((outer, step) => (isObject(outer) ? outer[step] : undefined), parsed);
    if (isObject(holder)) setField(holder, last, exact);
  };
  outlineOfJson(text, errorAt, { onNumber, onDuplicate: ignoreDuplicate });
  return parsed;
}

/** A quick pass that finds what `JSON.parse` would hide or choke on. */
function scan(text: string, errorAt: ErrorAt): { keys: number; entries: number; altersNumber: boolean } {
  const found = { keys: 0, entries: 1, altersNumber: false };
  for (let at = 0, depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE;) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
    } else if (code >= ZERO && code <= NINE) {
      const start = at;
      while (isInMantissa(text.charCodeAt(at + 1))) at++;
      const hasExponent = (text.charCodeAt(at + 1) | FOLD) === SMALL_E;
      if (hasExponent) for (at += 2; isInMantissa(text.charCodeAt(at + 1));) at++;
      if (hasExponent || at + 1 - start >= RISKY_DIGITS)
        found.altersNumber ||= exactForm(text.slice(start, at + 1)) !== undefined;
    } else if (code === COLON) found.keys++;
    else if (code === COMMA && depth === 1) found.entries++;
    else if ((code | FOLD) === CLOSING) depth--;
    else if ((code | FOLD) === OPENING && ++depth > MAX_DEPTH) throw errorAt(at, TOO_DEEP);
  }
  return found;
}

function isInMantissa(code: number): boolean {
  return (code >= ZERO && code <= NINE) || code === POINT;
}

function countKeys(value: unknown): number {
  if (!isObject(value)) return 0;
  const members: readonly unknown[] = isList(value) ? value : values(value);
  return members.reduce<number>((sum, member) => sum + countKeys(member), isList(value) ? 0 : members.length);
}
