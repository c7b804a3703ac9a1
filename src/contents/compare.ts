import { load } from "../base/modules/load";
import { isPrimitive } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { standaloneContext } from "../jest/expect";
import { is, NativeMap, NativeSet } from "./built-ins";
import { haveSameBytes } from "./parts";
import { describeUnseen, stepToEntry, stepToField } from "./paths";
import { Held } from "./record";
import { replicaOf } from "./replica";

/** A place where two values are not the same, or where that cannot be told. `path` is empty for the whole. */
export type Difference =
  | { readonly kind: "value" | "class"; readonly path: string; readonly expected: string; readonly received: string }
  | { readonly kind: "unseen"; readonly path: string; readonly reason: string };

/** Paths and printed values are worked out only for a difference that somebody reads. */
type Path = () => string;
export interface Finding {
  readonly kind: Difference["kind"];
  describe(): Difference;
}

/**
 * Compares two records. A `strict` comparison is of one value at two times. The other kind is of a
 * value and its copy, and forgives what `toEqual` does on purpose: undefined fields, holes, and whatever
 * the user's equality testers accept.
 */
export function compare(expected: unknown, received: unknown, strict: boolean): Finding[] {
  const comparison = new Comparison(strict);
  if (expected instanceof Held && isBlindTo(expected, received, strict)) comparison.noteUnseen(expected, () => "");
  else comparison.visit(expected, received, () => "");
  return comparison.findings;
}

/** As the whole value, these would be the same whatever happened to them. */
function isBlindTo(whole: Held, other: unknown, strict: boolean): boolean {
  if (!(other instanceof Held)) return whole.sort === "weak" && !strict;
  if (whole.sort === "weak") return !strict || other.sort === "weak";
  return strict && whole.isSealed && whole.original === other.original;
}

class Comparison {
  readonly findings: Finding[] = [];
  private readonly pairs = new NativeMap<Held, Set<Held>>();
  private hasOtherValue = false;

  /** One with a `parent` only tries whether two members pair up. */
  constructor(
    private readonly strict: boolean,
    private readonly parent?: Comparison,
    private readonly testers: Testers = parent?.testers ?? userTesters(),
  ) {}

  visit(one: unknown, other: unknown, path: Path): void {
    if (this.hasOtherValue && (this.strict || this.parent)) return;
    if (one instanceof Held && other instanceof Held) {
      if (this.hasMet(one, other)) return;
      this.meet(one, other);
      this.visitObjects(one, other, path);
    } else if (!this.strict && one instanceof Held && one.sort === "deferred") this.noteUnseen(one, path);
    else if (!is(one, other) && !this.forgives(one, other)) this.noteValue(one, other, path);
  }

  noteUnseen({ original }: Held, path: Path): void {
    const kind = "unseen";
    this.findings.push({ kind, describe: () => ({ kind, path: path(), reason: describeUnseen(original) }) });
  }

  private meet(one: Held, other: Held): void {
    this.pairs.set(one, (this.pairs.get(one) ?? new NativeSet<Held>()).add(other));
  }

  private hasMet(one: Held, other: Held): boolean {
    return this.pairs.get(one)?.has(other) === true || this.parent?.hasMet(one, other) === true;
  }

  /** A getter may give each instance a function of its own. */
  private forgives(one: unknown, other: unknown): boolean {
    if (this.strict) return false;
    return (typeof one === "function" && typeof other === "function") || this.testers(one, other) === true;
  }

  private visitObjects(one: Held, other: Held, path: Path): void {
    const mayChangeClass = !this.strict && (one.className === "Object" || isView(one));
    const isOtherClass = one.className !== other.className;
    if (isOtherClass && !mayChangeClass) this.note("class", path, () => [one.className, other.className]);
    const isSameObject = one.original === other.original;
    const verdict = !this.strict || (one.isSealed && !isSameObject) ? this.testers(one, other) : undefined;
    if (verdict === true) return;
    if (one.sort === "deferred" && !this.strict) return this.noteUnseen(one, path);
    if (verdict === false || !haveSameCore(one, other, this.strict)) return this.noteValue(one, other, path);
    if (one.isSealed && !isSameObject) return this.noteUnseen(one, path);
    if (one.view && other.view) this.visit(one.view.shown, other.view.shown, path);
    else if (one.view && isOtherClass) return this.noteValue(one, other, path);
    if (one.isUnordered) this.pairUp(one, other, path);
    else this.visitInOrder(one, other, path);
    for (const [key, field] of one.fields) {
      if (this.strict && !other.fields.has(key)) return this.noteValue(one, other, path);
      this.visit(field, other.fields.get(key), () => path() + stepToField(key));
    }
    for (const [key, field] of other.fields) {
      if (!one.fields.has(key)) this.visit(undefined, field, () => path() + stepToField(key));
    }
  }

  private visitInOrder(one: Held, other: Held, path: Path): void {
    for (const [index, member] of one.members.entries()) {
      if (this.strict && index in one.members !== index in other.members) this.noteValue(one, other, path);
      else this.visit(member, other.members[index], () => `${path()}[${index}]`);
    }
  }

  /** Members that have a primitive for a key find each other by it. The rest are tried in turn. */
  private pairUp(one: Held, other: Held, path: Path): void {
    const isMap = one.sort === "map";
    const keyOf = (member: unknown): unknown => (isMap ? (member as Held).members[0] : member);
    const unpaired = new NativeMap(other.members.map((member) => [keyOf(member), member]));
    const rest = one.members.flatMap((member, index) => {
      const key = keyOf(member);
      const place: Path = () => path() + (isMap ? stepToEntry(key, index) : `[${index}]`);
      if (!isPrimitive(key) || !unpaired.has(key)) return [{ member, place }];
      if (isMap) this.visit((member as Held).members[1], (unpaired.get(key) as Held).members[1], place);
      unpaired.delete(key);
      return [];
    });
    const take = ({ member, place }: (typeof rest)[number], mustBeFlawless: boolean): boolean => {
      for (const [key, candidate] of unpaired) {
        const trial = new Comparison(this.strict, this);
        trial.visit(member, candidate, place);
        if (trial.hasOtherValue || (mustBeFlawless && trial.findings.length > 0)) continue;
        this.findings.push(...trial.findings);
        for (const [met, partners] of trial.pairs) for (const partner of partners) this.meet(met, partner);
        return unpaired.delete(key);
      }
      return false;
    };
    const flawed = rest.filter((each) => !take(each, true));
    if (!flawed.every((each) => take(each, false))) this.noteValue(one, other, path);
  }

  private noteValue(one: unknown, other: unknown, path: Path): void {
    this.hasOtherValue = true;
    this.note("value", path, () => [print(replicaOf(one)), print(replicaOf(other))]);
  }

  private note(kind: "value" | "class", path: Path, sides: () => [expected: string, received: string]): void {
    const describe = (): Difference => {
      const [expected, received] = sides();
      return { kind, path: path(), expected, received };
    };
    this.findings.push({ kind, describe });
  }
}

function haveSameCore(one: Held, other: Held, strict: boolean): boolean {
  if (!strict && one.className === "Object" && one.sort === "record" && other.sort === "iterable") return true;
  if (one.sort !== other.sort || !is(one.atom, other.atom) || one.members.length !== other.members.length) return false;
  if (strict && one.fields.size !== other.fields.size) return false;
  if (one.sort === "deferred") return one.original === other.original;
  return one.sort !== "bytes" || haveSameBytes(one.copy as object, other.copy as object);
}

function isView({ original }: Held): boolean {
  return load("node:util").types.isArrayBufferView(original);
}

type Testers = (one: unknown, other: unknown) => boolean | undefined;

/** The verdict of the first of the user's equality testers that has one. */
function userTesters(): Testers {
  let context: ReturnType<typeof standaloneContext> | undefined;
  const originalOf = (part: unknown): unknown => (part instanceof Held ? part.original : part);
  return (one, other) => {
    const { customTesters, equals } = (context ??= standaloneContext());
    for (const tester of customTesters) {
      const verdict = tester.call({ equals }, originalOf(other), originalOf(one), customTesters);
      if (verdict !== undefined) return verdict;
    }
    return undefined;
  };
}
