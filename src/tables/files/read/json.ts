import { parseJsonText, values } from "../../../base/objects/built-ins";
import { isList, isObject, setField } from "../../../base/objects/type-checks";
import type { DataFile } from "./data-file";
import { refuseConflict } from "./impostors";
import { inspect, withoutComments, type Refusal } from "./json-outline";
import { MOST_LEVELS, requireFewRows, TOO_DEEP } from "./limits";
import { exactForm, InexactNumber, RISKY_DIGITS } from "./numbers";
import type { Path, Repeat, Tree } from "./tree";

const [QUOTE, COMMA, POINT, COLON, BACKSLASH] = [34, 44, 46, 58, 92];
const [ZERO, NINE, SMALL_E, OPENING, CLOSING] = [48, 57, 101, 123, 125];
/** Makes a capital letter small, and a square bracket curly. */
const FOLD = 32;

export function readJson(file: DataFile, isExact: boolean, { hasComments = false, mayIgnore = false } = {}): Tree {
  refuseConflict(file);
  const text = hasComments ? withoutComments(file.text) : file.text;
  const refusal: Refusal = (offset, problem) => file.errorAt(offset, problem);
  const repeats: Repeat[] = [];
  const parsed = parseJson(text, refusal, isExact, {
    checkEntries: (entries) => requireFewRows(file.path, entries),
    onRepeat: mayIgnore ? (repeat) => void repeats.push(repeat) : undefined,
  });
  return { ...parsed, repeats, outline: () => inspect(text, refusal, { onRepeat: alreadyKnown }) };
}

interface Checks {
  checkEntries?: (entries: number) => void;
  onRepeat?: ((repeat: Repeat) => void) | undefined;
}

const alreadyKnown = (): void => {};

/** `JSON.parse`, but it says where an error is, refuses a repeated key and, if `isExact`, alters no number. */
export function parseJson(
  text: string,
  refusal: Refusal,
  isExact: boolean,
  { checkEntries, onRepeat }: Checks = {},
): { root: unknown; isInexact: boolean } {
  const { keys, entries, altersNumber } = survey(text, refusal);
  checkEntries?.(entries);
  const parsed = { root: undefined as unknown, isInexact: false };
  try {
    parsed.root = parseJsonText(text);
  } catch (error) {
    inspect(text, refusal);
    throw refusal(0, `This is not valid JSON: ${(error as Error).message}.`);
  }
  if (keys !== countKeys(parsed.root)) inspect(text, refusal, { onRepeat });
  if (!altersNumber || !isExact) return parsed;
  const onNumber = (written: string, pathOf: () => Path): void => {
    const exact = exactForm(written);
    if (exact === undefined) return;
    parsed.isInexact ||= exact instanceof InexactNumber;
    const steps = ["root", ...pathOf()].map(String);
    const last = steps.pop() as string;
    // A repeated key may have replaced what held it.
    const holder = steps.reduce<unknown>((outer, step) => (isObject(outer) ? outer[step] : undefined), parsed);
    if (isObject(holder)) setField(holder, last, exact);
  };
  inspect(text, refusal, { onNumber, onRepeat: alreadyKnown });
  return parsed;
}

/** A quick pass that finds what `JSON.parse` would hide or choke on. */
function survey(text: string, refusal: Refusal): { keys: number; entries: number; altersNumber: boolean } {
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
    else if ((code | FOLD) === OPENING && ++depth > MOST_LEVELS) throw refusal(at, TOO_DEEP);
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
