import { misuse, requireOptions, wrongArgument } from "../base/errors/misuse";
import { describeUnseen } from "./paths";
import { changesBetween, printPart, type Change } from "./recordings/changes";
import { ANY_CHANGE, compare } from "./recordings/compare";
import { record, type Recording } from "./recordings/recording";
import { replicaOf } from "./recordings/replica";
import type { Finding } from "./recordings/walk";

export type { Change };

/** A place where a copy differs from its original. */
export interface Mismatch {
  /** Whether the two differ in their value, or only in their class. */
  readonly kind: "value" | "class";
  /** The way to the place, such as `.items[0]`. It is empty for the value itself. */
  readonly path: string;
  /** The original's value, printed on one line, or the name of its class. */
  readonly expected: string;
  /** The same for the copy. */
  readonly received: string;
}

/** A place where a value shows nothing, so that a copy of it cannot be checked. */
export interface UnseenPart {
  /** Tells this from a {@link Mismatch}. */
  readonly kind: "unseen";
  /** The way to the place, such as `.items[0]`. It is empty for the value itself. */
  readonly path: string;
  /** What is there and what to do about it, in words that follow "is". */
  readonly reason: string;
}

/** What a value held at one moment. {@link contentsOf} makes it. */
export interface Contents {
  /**
   * A copy to print or to calculate with, which later changes to the original do not reach.
   * Instances become plain data in it. The answers of getters beside own fields are there, but are not enumerable.
   */
  readonly value: unknown;
  /**
   * Whether nothing differs, not even a class or a field that is `undefined`. This is what `change` asks.
   * A promise, a `Blob` or a stream equals only itself.
   *
   * @throws If the answer depends on something that cannot be seen, such as an instance with only private state.
   */
  equals(other: Contents): boolean;
  /** Where `later` differs from this by the rules of `equals`, the shortest paths first. */
  changes(later: Contents): Change[];
  /**
   * Where `other` is not a faithful copy of this, or where that cannot be seen. This is what `aRoundTrip` asks.
   * As in `toEqual`, fields that are `undefined` do not count, and your equality testers decide first.
   */
  differences(other: Contents): (Mismatch | UnseenPart)[];
}

/** The options of {@link contentsOf}. */
export interface ContentsOptions {
  /**
   * Looks only into plain objects, arrays, maps, sets, dates and bytes, and their order counts. Any other
   * instance equals only itself, and none of its code is run.
   *
   * @defaultValue `false`
   */
  plainOnly?: boolean;
}

class RecordedContents implements Contents {
  private replica: { value: unknown } | undefined;

  constructor(private readonly recording: unknown) {}

  get value(): unknown {
    return (this.replica ??= { value: replicaOf(this.recording) }).value;
  }

  equals(other: Contents): boolean {
    const findings = compare(this.recording, RecordedContents.recordingOf(other, "equals"), ANY_CHANGE);
    if (findings.some(({ kind }) => kind !== "unseen")) return false;
    const unseen = findings[0] && describe(findings[0]);
    if (unseen?.kind !== "unseen") return true;
    throw misuse(`Whether the value is the same cannot be told: value${unseen.path} is ${unseen.reason}`);
  }

  changes(later: Contents): Change[] {
    return changesBetween(this.recording, RecordedContents.recordingOf(later, "changes"));
  }

  differences(other: Contents): (Mismatch | UnseenPart)[] {
    const rules = { isStrict: false, stopsAtFirst: false };
    return compare(this.recording, RecordedContents.recordingOf(other, "differences"), rules).map(describe);
  }

  private static recordingOf(contents: Contents, method: string): unknown {
    if (contents instanceof RecordedContents) return contents.recording;
    const advice = "Wrap it in contentsOf.";
    throw wrongArgument(`contentsOf(...).${method}`, "the contents of another value", contents, advice);
  }
}

function describe({ kind, pair: { path, expected, received } }: Finding): Mismatch | UnseenPart {
  if (kind === "unseen") return { kind, path, reason: describeUnseen((expected as Recording).original) };
  const show = (side: unknown): string => (kind === "class" ? (side as Recording).className : printPart(side));
  return { kind, path, expected: show(expected), received: show(received) };
}

/**
 * Records what a value holds now, to compare with what it or another value holds later. Use it in
 * matchers and groups of your own. `change` and `aRoundTrip` are built on it.
 *
 * @remarks
 * It sees the same whatever a value's realm or `Symbol.toStringTag`, and under a fake clock too:
 *
 * - Any object shows its own enumerable fields, also beside the items of an array, a `Map` or a date.
 * - An instance shows its public getters too. A getter whose name starts with `_` is not public.
 * - An instance with no own fields shows what your snapshot serializer prints, else its `toJSON`, else its getters.
 * - A buffer or a view shows its bytes.
 * - A collection such as `Headers` shows its items.
 * - A DOM node or document shows its markup, but not live state such as an input's `value`.
 * - An error shows its name, message, fields and `cause`.
 * - A `KeyObject` or an extractable `CryptoKey` shows its type and a SHA-256 digest, never the key itself.
 *
 * These show nothing:
 *
 * - A promise, a `Blob`, a stream or an iterator. It equals only itself, and its public fields count.
 * - Any other object of Node's with native state and no `toJSON`, such as an `ECDH`. It is treated like a promise.
 * - An instance with private state and no field, getter, `toJSON` or serializer. `equals` throws if it is the
 *   whole value or was replaced, unless an equality tester of yours compares it.
 * - A `WeakMap`, `WeakSet` or `WeakRef`. It is taken for a cache, and is an error only as the whole value.
 * - State in a closure or a `#private` field that no getter, `toJSON` or iterator shows.
 *
 * Getters are your code, and each is run at least twice:
 *
 * - One that gives a new answer each time, as a clock or a random number does, is left out.
 * - So is one that makes a new function, a new promise, or a new instance of its own class.
 * - One that throws is left out. That it has begun or ceased to throw is a change.
 * - What a getter writes to its instance's own fields is undone. Its other side effects are not.
 *
 * @throws If `plainOnly` is no boolean, or an option is unknown.
 * @throws If the value seems endless: an iterable has more than 5,000,000 items, or getters give more than
 * 500,000 objects.
 * @example
 * ```ts
 * import { contentsOf } from "jest-behaves";
 *
 * const cart = { items: ["tea"] };
 * const before = contentsOf(cart);
 * cart.items[0] = "jam";
 *
 * expect(before.value).toEqual({ items: ["tea"] });
 * expect(before.equals(contentsOf(cart))).toBe(false);
 * expect(before.changes(contentsOf(cart))).toEqual([{ path: ".items[0]", before: '"tea"', after: '"jam"' }]);
 * ```
 */
export function contentsOf(value: unknown, options: ContentsOptions = {}): Contents {
  requireOptions("contentsOf", options, ["plainOnly"]);
  const { plainOnly = false } = options;
  if (typeof plainOnly !== "boolean") throw wrongArgument("contentsOf", "true or false as `plainOnly`", plainOnly);
  return new RecordedContents(record(value, plainOnly));
}
