import { load } from "../modules/load";
import { sharedState } from "../modules/state";
import { is, toText } from "../objects/built-ins";
import { isPrimitive, typeTagOf } from "../objects/type-checks";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const SCREEN = { lines: 50, columns: 400 };

/** Snapshots are stored under their test's title, so this limit must never change. */
export const MAX_LENGTH_IN_TITLE = 40;

/** Any value on one line of at most about `limit` characters. */
export function print(value: unknown, limit = 200): string {
  if (typeof value === "string") return oneLine(JSON.stringify(cut(value, limit)));
  if (!isPrimitive(value)) return cut(oneLine(printObject(value, limit)), limit);
  return cut(oneLine(is(value, -0) ? "-0" : toText(value) + (typeof value === "bigint" ? "n" : "")), limit);
}

/** While async hooks are on, a promise has fields that differ from run to run. */
const PROMISE = { test: (value: unknown) => typeTagOf(value) === "Promise", serialize: () => "Promise {}" };

function printObject(value: unknown, limit: number): string {
  const { format, plugins } = load("pretty-format");
  const { AsymmetricMatcher, DOMElement, DOMCollection } = plugins;
  const options = { min: true, maxDepth: 5, maxWidth: 20 };
  // Nearly every value adds a character, so those after this many would be cut off anyway.
  let valuesLeft = 2 * limit;
  const leftOut = { test: () => valuesLeft-- < 0, serialize: () => "…" };
  try {
    return format(value, { ...options, plugins: [leftOut, AsymmetricMatcher, DOMElement, DOMCollection, PROMISE] });
  } catch {
    // A getter or a toJSON that throws must not hide the failure that is being reported.
    return "[unprintable]";
  }
}

/** The first `limit` characters, and an ellipsis if there were more. */
export function cut(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Escapes line breaks and the other characters that a terminal would act on. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (char) => ESCAPES[char] ?? unicodeEscape(char));
}

export function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Jest's `--expand`, which is filled in as the run starts. */
export const displayOptions = sharedState("display", () => ({ isExpanded: false }));

/** Cuts a message to about one screen, unless the user has asked for all of it. */
export function clip(text: string): string {
  if (displayOptions.isExpanded) return text;
  const lines = text.split("\n");
  const shown = lines.slice(0, SCREEN.lines).map((line) => cut(line, SCREEN.columns));
  const hidden = lines.length - shown.length;
  return shown.join("\n") + (hidden > 0 ? `\n… and ${count(hidden, "more line")}` : "");
}

/** Shows the first `limit` items, a line each, and counts the rest. */
export function listSome<Item>(items: readonly Item[], limit: number, show: (item: Item) => string): string {
  const rest = items.length > limit ? [`… and ${printNumber(items.length - limit)} more`] : [];
  return [...items.slice(0, limit).map((item) => show(item)), ...rest].join("\n");
}

/** An amount with its noun, as in `1 item` and `2,000 items`. */
export function count(amount: number, noun: string): string {
  return `${printNumber(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

export function printNumber(amount: number | bigint): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Puts `by` before each line that is not empty. By default that is two spaces. */
export function indent(text: string, by = "  "): string {
  return text.replace(/^(?=.)/gm, by);
}

/** Starts a block of text with a marker, and lines the rest up under its first line. */
export function bullet(marker: string, text: string): string {
  return marker + indent(text, " ".repeat(marker.length)).trimStart();
}

export function withoutColours(text: string): string {
  return load("node:util").stripVTControlCharacters(text);
}
