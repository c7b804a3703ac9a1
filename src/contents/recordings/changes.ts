// Puts in words where a value has changed. The comparison stops at a list whose length differs, or at two long
// texts. This narrows each such finding down to the items, bytes or characters that changed.
import { isPrimitive } from "../../base/objects/type-checks";
import { cut, print } from "../../base/text/print";
import { commonStart } from "../common-start";
import { THROWS } from "../getters";
import type { Pair } from "../pair-walk";
import { bytesOf } from "../parts";
import { ANY_CHANGE, compare } from "./compare";
import { originalOf, Recording } from "./recording";
import { replicaOf } from "./replica";
import { ABSENT, type Finding } from "./walk";

/** One place where a value has changed. */
export interface Change {
  /** The way to the place, such as `.items[0]`. It is empty for the value itself. */
  readonly path: string;
  /** What was there, printed on one line. It is `nothing` for a part that was added. */
  readonly before: string;
  /** What is there now, printed on one line. It is `nothing` for a part that was removed. */
  readonly after: string;
}

const CHARACTERS = { shown: 100, beforeChange: 30, searched: 100_000 };

export function changesBetween(earlier: unknown, later: unknown): Change[] {
  return compare(earlier, later, { isStrict: true, stopsAtFirst: false }).flatMap(changesOf);
}

function changesOf({ kind, pair }: Finding): Change[] {
  if (kind === "unseen") return [];
  if (kind === "value") return narrowed(pair).map(lazyChange);
  const { expected, received } = pair as Pair<Recording>;
  return [
    { path: pair.path, before: `an instance of ${expected.className}`, after: `an instance of ${received.className}` },
  ];
}

function narrowed(pair: Pair): Pair[] {
  const { expected, received } = pair;
  if (!(expected instanceof Recording && received instanceof Recording) || expected.kind !== received.kind)
    return [pair];
  const parts =
    expected.kind === "bytes" ? firstChangedByte(pair as Pair<Recording>) : changedMembers(pair as Pair<Recording>);
  return parts.length > 0 ? parts : [pair];
}

function firstChangedByte(pair: Pair<Recording>): Pair[] {
  const itemsOf = ({ copy }: Recording): ArrayLike<unknown> =>
    "length" in (copy as object) ? (copy as Uint8Array) : bytesOf(copy as object);
  const [before, after] = [itemsOf(pair.expected), itemsOf(pair.received)];
  const index = commonStart(before, after);
  return [pair.part(after[index] ?? ABSENT, before[index] ?? ABSENT, index)];
}

/** The members between those that both start with and those that both end with. */
function changedMembers(pair: Pair<Recording>): Pair[] {
  const [before, after] = [pair.expected.members, pair.received.members];
  const isSame = (one: unknown, other: unknown): boolean =>
    originalOf(one) === originalOf(other) || compare(one, other, ANY_CHANGE).length === 0;
  const start = commonStart(before, after, isSame);
  const end = commonStart(before.slice(start).reverse(), after.slice(start).reverse(), isSame);
  const at = (members: unknown[], index: number): unknown => (index < members.length - end ? members[index] : ABSENT);
  return Array.from({ length: Math.max(before.length, after.length) - start - end }, (_, offset) => start + offset)
    .filter((index) => !isSame(at(before, index), at(after, index)))
    .map((index) => partAt(pair, at(before, index), at(after, index), index));
}

/** A map's entry that was only added, removed or given another value goes by its key. */
function partAt(pair: Pair<Recording>, before: unknown, after: unknown, index: number): Pair {
  if (pair.expected.kind !== "map") return pair.part(after, before, index);
  const [was, is] = [before, after].map((entry) => (entry instanceof Recording ? entry.members : undefined));
  const key = (was ?? is)?.[0];
  if (!isPrimitive(key) || (is && is[0] !== key)) return pair.part(after, before, index);
  return pair.part(is ? is[1] : ABSENT, was ? was[1] : ABSENT, { key });
}

/** Most of a long list of changes is only counted. */
function lazyChange(pair: Pair): Change {
  let texts: [string, string] | undefined;
  return {
    get path() {
      return pair.path;
    },
    get before() {
      return (texts ??= printApart(pair))[0];
    },
    get after() {
      return (texts ??= printApart(pair))[1];
    },
  };
}

/** Two long texts are shown from just before the place where they part. */
function printApart({ expected, received }: Pair): [string, string] {
  const sides = [expected, received];
  const printAll = (limit: number): [string, string] => sides.map((side) => printPart(side, limit)) as [string, string];
  const short = printAll(CHARACTERS.shown);
  if (short[0] !== short[1]) return short;
  const areTexts = sides.every((side) => typeof side === "string");
  const long = areTexts ? (sides as [string, string]) : printAll(CHARACTERS.searched);
  if (long[0] === long[1]) return [short[0], `another ${short[1]}`];
  const start = Math.max(0, commonStart(...long) - CHARACTERS.beforeChange);
  const show = areTexts ? print : cut;
  return long.map((text) => show(`…${text.slice(start)}`, CHARACTERS.shown)) as [string, string];
}

export function printPart(part: unknown, limit?: number): string {
  return part === ABSENT ? "nothing" : part === THROWS ? "a throw" : print(replicaOf(part), limit);
}
