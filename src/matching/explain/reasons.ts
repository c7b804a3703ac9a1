import { bullet, clip, cut, oneLine, print } from "../../base/text/print";
import { printStep } from "../../contents/paths";

/** A search for differences stops at this many, and at this depth. */
export const MOST_DIFFERENCES = 100;
export const DEEPEST = 100;

/** How much of the value and of the description stands before a reason, so that the reason is seen at once. */
export const LONGEST_BEFORE_REASON = { value: 80, description: 120 };

const SHOWN = 10;
const KEPT_OF_LINE = { start: 149, end: 250 };

/** A path one step longer: `users`, `users[0]`, `users[0].age`, `headers["content-type"]`. */
export function stepTo(path: string, key: PropertyKey): string {
  return joinPaths(path, printStep(key));
}

export function joinPaths(start: string, rest: string): string {
  return start === "" ? rest.replace(/^\./, "") : start + rest;
}

/** A value as a message calls it. A mock function goes by its mock name. */
export function nameOf(received: unknown, limit?: number): string {
  const mock = received as { _isMockFunction?: unknown; getMockName?: () => string };
  const isMock = typeof received === "function" && mock._isMockFunction === true && mock.getMockName;
  return isMock ? oneLine(String(mock.getMockName?.())) : print(received, limit);
}

/** `Expected <subject> to <description>`, or `not to`. */
export function expectation(subject: string, negated: boolean, description: string): string {
  return `Expected ${subject} ${negated ? "not " : ""}to ${description}`;
}

export function placed(path: string, reason: string): string {
  return path === "" ? reason : `${path}: ${reason}`;
}

/** A bulleted list of the first reasons, as many as fit on a screen, and a count of the rest. */
export function listReasons(reasons: readonly { reason(): string }[]): string {
  const items: string[] = [];
  for (const each of reasons.slice(0, SHOWN)) {
    const item = clipReasons(bullet("• ", each.reason()));
    const longer = [...items, item].join("\n");
    if (items.length > 0 && clip(longer) !== longer) break;
    items.push(item);
  }
  const hidden = reasons.length - items.length;
  const rest = `… and ${reasons.length >= MOST_DIFFERENCES ? "at least " : ""}${hidden} more`;
  return [...items, ...(hidden > 0 ? [rest] : [])].join("\n");
}

/** A message with its reasons: a single one in the same sentence, and several as a list. */
export function withReasons(message: string, reasons: readonly { reason(): string }[]): string {
  const [first] = reasons;
  if (!first) return message;
  if (reasons.length > 1) return `${message}\n\n${listReasons(reasons)}`;
  return `${message}, but ${clipReasons(first.reason())}`;
}

/** Cuts text to about one screen. A long line loses its middle, since the innermost reason comes last. */
export function clipReasons(text: string): string {
  const { start, end } = KEPT_OF_LINE;
  const shorten = (line: string): string =>
    line.length > start + end + 1 ? cut(line, start) + line.slice(-end).replace(/^[\udc00-\udfff]/, "") : line;
  return clip(text.split("\n").map(shorten).join("\n"));
}
