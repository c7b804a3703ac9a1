// Compares two recordings, for `contentsOf(...).equals` and `.differences`.
import { load } from "../../base/modules/load";
import { isPrimitive } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { standaloneContext } from "../../jest/expect";
import { is, NativeMap } from "../built-ins";
import { Pair, PairWalk } from "../pair-walk";
import { haveSameBytes } from "../parts";
import { describeUnseen, type Step } from "../paths";
import { Recording } from "./recording";
import { replicaOf } from "./replica";
import { askTesters } from "../testers";

/** A place where two values are not the same, or where that cannot be told. `path` is empty for the whole. */
export type Difference =
  | { readonly kind: "value" | "class"; readonly path: string; readonly expected: string; readonly received: string }
  | { readonly kind: "unseen"; readonly path: string; readonly reason: string };

/** A difference that is not yet put in words, since most are never read. */
export interface Finding {
  readonly kind: Difference["kind"];
  readonly pair: Pair;
}

/**
 * A strict comparison is of one value at two times. A lenient one is of a value and its copy, and
 * forgives what `toEqual` does: undefined fields, holes, and whatever the user's equality testers accept.
 */
export function compare(expected: unknown, received: unknown, isStrict: boolean): Finding[] {
  const pair = new Pair(received, expected);
  if (showsNoChange(pair, isStrict)) return [{ kind: "unseen", pair }];
  const walk = new RecordingWalk(isStrict);
  walk.visit(pair);
  return walk.findings;
}

export function describeFinding({ kind, pair: { path, expected, received } }: Finding): Difference {
  if (kind === "unseen") return { kind, path, reason: describeUnseen((expected as Recording).original) };
  const show = (side: unknown): string => (kind === "class" ? (side as Recording).className : print(replicaOf(side)));
  return { kind, path, expected: show(expected), received: show(received) };
}

/** As the whole value, a weak collection or an opaque instance looks the same whatever happens to it. */
function showsNoChange({ expected, received }: Pair, isStrict: boolean): boolean {
  if (!(expected instanceof Recording)) return false;
  if (!isStrict || !(received instanceof Recording)) return !isStrict && expected.kind === "weak";
  if (expected.kind === "weak") return received.kind === "weak";
  return expected.isOpaque && expected.original === received.original;
}

class RecordingWalk extends PairWalk<void, Recording> {
  readonly findings: Finding[] = [];
  private hasOtherValue = false;
  private context: ReturnType<typeof standaloneContext> | undefined;

  /** A walk with an `outer` one is a trial of whether two members of unordered collections belong together. */
  constructor(
    private readonly isStrict: boolean,
    outer?: RecordingWalk,
  ) {
    super(outer);
    this.context = outer?.context;
  }

  protected override isDone(): boolean {
    return this.hasOtherValue && (this.isStrict || this.outer !== undefined);
  }

  protected opens({ expected, received }: Pair): boolean {
    return expected instanceof Recording && received instanceof Recording;
  }

  protected visitWhole(pair: Pair): void {
    const { expected, received } = pair;
    if (!this.isStrict && expected instanceof Recording && expected.kind === "deferred") this.note("unseen", pair);
    else if (!is(expected, received) && (this.isStrict || !this.forgives(pair))) this.note("value", pair);
  }

  protected visitParts(pair: Pair<Recording>): void {
    const { expected, received } = pair;
    const mayChangeClass = !this.isStrict && (expected.className === "Object" || isView(expected));
    const isOtherClass = expected.className !== received.className;
    if (isOtherClass && !mayChangeClass) this.note("class", pair);
    const isOtherOpaque = expected.isOpaque && expected.original !== received.original;
    const verdict = !this.isStrict || isOtherOpaque ? this.verdictOfTesters(pair) : undefined;
    if (verdict === true) return;
    if (expected.kind === "deferred" && !this.isStrict) return this.note("unseen", pair);
    if (verdict === false || !haveSameCore(expected, received, this.isStrict)) return this.note("value", pair);
    if (isOtherOpaque) return this.note("unseen", pair);
    if (expected.view && received.view) this.visit(pair.part(received.view.shown, expected.view.shown));
    else if (expected.view && isOtherClass) return this.note("value", pair);
    if (expected.isUnordered) this.visitUnordered(pair);
    else this.visitInOrder(pair);
    for (const [key, field] of expected.fields) {
      if (this.isStrict && !received.fields.has(key)) return this.note("value", pair);
      this.visit(pair.part(received.fields.get(key), field, key));
    }
    for (const [key, field] of received.fields) {
      if (!expected.fields.has(key)) this.visit(pair.part(field, undefined, key));
    }
  }

  private visitInOrder(pair: Pair<Recording>): void {
    const [expected, received] = [pair.expected.members, pair.received.members];
    for (const [index, member] of expected.entries()) {
      if (this.isStrict && index in expected !== index in received) this.note("value", pair);
      else this.visit(pair.part(received[index], member, index));
    }
  }

  /** Members that have a primitive for a key find each other by it. The rest are tried in turn. */
  private visitUnordered(pair: Pair<Recording>): void {
    const isMap = pair.expected.kind === "map";
    const keyOf = (member: unknown): unknown => (isMap ? (member as Recording).members[0] : member);
    const valueOf = (entry: unknown): unknown => (entry as Recording).members[1];
    const unpaired = new NativeMap(pair.received.members.map((member) => [keyOf(member), member]));
    const rest = pair.expected.members.flatMap((member, index) => {
      const key = keyOf(member);
      const step: Step = isMap && isPrimitive(key) ? { key } : index;
      if (!isPrimitive(key) || !unpaired.has(key)) return [{ member, step }];
      if (isMap) this.visit(pair.part(valueOf(unpaired.get(key)), valueOf(member), step));
      unpaired.delete(key);
      return [];
    });
    const findPartner = ({ member, step }: (typeof rest)[number], mustBeFlawless: boolean): boolean => {
      for (const [key, candidate] of unpaired) {
        const trial = new RecordingWalk(this.isStrict, this);
        trial.visit(pair.part(candidate, member, step));
        if (trial.hasOtherValue || (mustBeFlawless && trial.findings.length > 0)) continue;
        this.findings.push(...trial.findings);
        this.adopt(trial);
        return unpaired.delete(key);
      }
      return false;
    };
    const flawed = rest.filter((each) => !findPartner(each, true));
    if (!flawed.every((each) => findPartner(each, false))) this.note("value", pair);
  }

  /** Any two functions are alike, since a getter may give each instance a function of its own. */
  private forgives(pair: Pair): boolean {
    const areFunctions = typeof pair.expected === "function" && typeof pair.received === "function";
    return areFunctions || this.verdictOfTesters(pair) === true;
  }

  private verdictOfTesters({ received, expected }: Pair): boolean | undefined {
    const { customTesters, equals } = (this.context ??= standaloneContext());
    return askTesters(customTesters, equals, originalOf(received), originalOf(expected));
  }

  private note(kind: Finding["kind"], pair: Pair): void {
    this.hasOtherValue ||= kind === "value";
    this.findings.push({ kind, pair });
  }
}

/** Whether two objects agree in all but their members and the values of their fields. */
function haveSameCore(one: Recording, other: Recording, isStrict: boolean): boolean {
  if (!isStrict && one.className === "Object" && one.kind === "record" && other.kind === "iterable") return true;
  if (one.kind !== other.kind || !is(one.atom, other.atom) || one.members.length !== other.members.length) return false;
  if (isStrict && one.fields.size !== other.fields.size) return false;
  if (one.kind === "deferred") return one.original === other.original;
  return one.kind !== "bytes" || haveSameBytes(one.copy as object, other.copy as object);
}

function isView({ original }: Recording): boolean {
  return load("node:util").types.isArrayBufferView(original);
}

function originalOf(part: unknown): unknown {
  return part instanceof Recording ? part.original : part;
}
