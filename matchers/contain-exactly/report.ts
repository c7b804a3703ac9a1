import type { MatchContext, Verdict } from "../../src/engine";
import { clip, count, indent, listSome, print } from "../support/kit";
import { findNearMisses, type NearMiss } from "./near-misses";
import type { Leftovers, Pairing } from "./pairing";

const SHOWN = { items: 10, differences: 5 };

export function report(size: number, leftovers: Leftovers, { testers }: Pairing, context: MatchContext): string {
  const { missing, extra } = leftovers;
  // After `match` has ended, `judge` is synchronous.
  const judge = (value: unknown, item: unknown): Verdict => context.judge(value, item, testers) as Verdict;
  const near = findNearMisses(missing.slice(0, SHOWN.items), extra, judge, testers.length > 0);
  // Long items are cut, and may then look the same.
  const lookAlike = missing.length > 0 && extra.length > 0 && print(missing[0]) === print(extra[0]);
  return [
    `Expected the collection to contain exactly the ${count(size, "given item")}, in any order`,
    ...section("Missing", listSome(missing, SHOWN.items, print)),
    ...section("Extra", listSome(extra, SHOWN.items, print)),
    ...section("Near misses", clip(near.map(showNearMiss).join("\n"))),
    ...(lookAlike ? [`The first of each differ:\n\n${context.diff(missing[0], extra[0])}`] : []),
  ].join("\n\n");
}

function section(heading: string, text: string): string[] {
  return text === "" ? [] : [`${heading}:\n${indent(text)}`];
}

function showNearMiss({ value, verdict }: NearMiss): string {
  const reasons = (verdict.differences ?? [verdict]).map((each) => each.reason());
  return `${print(value)}\n${indent(listSome(reasons, SHOWN.differences, String))}`;
}
