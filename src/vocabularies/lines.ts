import { CallSite } from "../base/errors/call-site";
import { frameAt } from "../base/errors/frames";
import { misuse, wrongArgument } from "../base/errors/misuse";
import { isList } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { inlineSource, inList } from "../tables/inline/row-lines";

/** One line of `scenarios`. */
export interface Line {
  /** From 1. */
  readonly number: number;
  readonly items: readonly unknown[];
  readonly site: CallSite;
}

export function readLines(lines: unknown, call: CallSite): Line[] {
  if (!isList(lines)) throw wrongArgument("scenarios", "a list of lines", lines);
  if (lines.length === 0) throw misuse("scenarios has no lines, so nothing would be tested. Add one, or remove it.");
  const list = inlineSource(call, inList(0, lines.length));
  return Array.from(lines, (items, index) => {
    // Finding the line means parsing the test file, so that waits until a message needs it.
    const frames = (position = list.locate(index + 1)): string[] => [
      ...(position ? [frameAt(position)] : []),
      ...call.frames,
    ];
    const place = { number: index + 1, site: new CallSite(frames) };
    if (isList(items) && items.length > 0) return { ...place, items };
    const problem = isList(items) ? "is empty" : `is ${print(items)}, which is no list`;
    throw badLine(place, `${problem}. Write each line as ["a context", "another context", "the examples"].`);
  });
}

/** An error whose code frame is the line. `problem` follows "Scenario 2 (file:line)". */
export function badLine({ number, site }: Omit<Line, "items">, problem: string): Error {
  return misuse(`Scenario ${number} (${String(site)}) ${problem}`, site);
}
