// The walk over two recordings: which of their parts are compared, and what counts as a difference.
import { misuse } from "../../base/errors/misuse";
import { load } from "../../base/modules/load";
import { isPrimitive } from "../../base/objects/type-checks";
import { userTesters } from "../../jest/expect";
import { is, NativeMap } from "../built-ins";
import { PairWalk, type Pair } from "../pair-walk";
import { haveSameBytes } from "../parts";
import type { Step } from "../paths";
import type { GetterProbe } from "./getter-probe";
import { originalOf, Recording, type Getter, type Key } from "./recording";

/** A difference that is not yet put in words, since most are never read. */
export interface Finding {
  readonly kind: "value" | "class" | "unseen";
  readonly pair: Pair;
}

export interface Rules {
  /**
   * A strict comparison is of one value at two times. A lenient one is of a value and its copy, and
   * forgives what `toEqual` does: undefined fields, holes, and whatever the user's equality testers accept.
   */
  readonly isStrict: boolean;
  /** Whether to stop at the first value that differs. */
  readonly stopsAtFirst: boolean;
}

/** In a strict comparison, the side that lacks a field or an item. */
export const ABSENT = Symbol("absent");

/** Pairing up the members of sets within sets within sets takes exponential time. */
const MOST_NESTED_TRIALS = 500_000;
export const TOO_TANGLED =
  "The values cannot be compared: too many of their objects point at each other through sets, maps or getters. " +
  "Compare only the part that matters.";

/** What a walk shares with its trials. */
interface Shared {
  readonly probe: GetterProbe;
  nestedTrials: number;
  testers?: ReturnType<typeof userTesters>;
}

export class RecordingWalk extends PairWalk<void, Recording> {
  private findings: Finding[] = [];
  private hasOtherValue = false;
  private readonly postponed: Pair<Recording>[] = [];
  private nesting = 0;

  /**
   * A walk with an `outer` one is a trial, whose findings count only if they are kept.
   *
   * @param pairings How many trials of unordered members it is inside.
   */
  constructor(
    private readonly rules: Rules,
    private readonly shared: Shared,
    outer?: RecordingWalk,
    private readonly pairings = 0,
  ) {
    super(outer);
  }

  run(pair: Pair): Finding[] {
    this.visit(pair);
    for (const next of this.postponed) if (!this.isDone()) this.visitParts(next);
    return this.findings;
  }

  protected override isDone(): boolean {
    return this.hasOtherValue && this.rules.stopsAtFirst;
  }

  protected opens({ expected, received }: Pair): boolean {
    return expected instanceof Recording && received instanceof Recording;
  }

  protected visitWhole(pair: Pair): void {
    const { expected, received } = pair;
    const { isStrict } = this.rules;
    if (!isStrict && expected instanceof Recording && expected.kind === "deferred") this.note("unseen", pair);
    else if (!is(expected, received) && (isStrict || !this.forgives(pair))) this.note("value", pair);
  }

  /**
   * A strict walk goes breadth first, to find the shortest path to a change. A lenient one goes in the
   * order of the text, but no deeper at a time than the call stack allows.
   */
  protected visitParts(pair: Pair<Recording>): void {
    if (this.nesting >= (this.rules.isStrict ? 1 : 100)) return void this.postponed.push(pair);
    this.nesting++;
    this.visitObjects(pair);
    this.nesting--;
  }

  private visitObjects(pair: Pair<Recording>): void {
    const { expected, received } = pair;
    const { isStrict } = this.rules;
    const mayChangeClass = !isStrict && (expected.className === "Object" || isView(expected));
    const isOtherClass = expected.className !== received.className;
    if (isOtherClass && !mayChangeClass) this.note("class", pair);
    const isOtherOpaque = expected.isOpaque && expected.original !== received.original;
    const verdict = !isStrict || isOtherOpaque ? this.verdictOfTesters(pair) : undefined;
    if (verdict === true) return;
    if (expected.kind === "deferred" && !isStrict) return this.note("unseen", pair);
    if (verdict === false || !haveSameCore(expected, received, isStrict)) return this.note("value", pair);
    if (isOtherOpaque) return this.note("unseen", pair);
    if (expected.view && received.view) this.visit(pair.part(received.view.shown, expected.view.shown));
    else if (expected.view && isOtherClass) return this.note("value", pair);
    if (expected.isUnordered) this.visitUnordered(pair);
    else this.visitInOrder(pair);
    for (const key of expected.fields.keys()) this.visitField(pair, key);
    for (const key of received.fields.keys()) if (!expected.fields.has(key)) this.visitField(pair, key);
    if (!isOtherClass) this.visitGetters(pair);
  }

  private visitInOrder(pair: Pair<Recording>): void {
    const at = ({ members }: Recording, index: number): unknown =>
      this.rules.isStrict && !(index in members) ? ABSENT : members[index];
    for (const index of pair.expected.members.keys()) {
      this.visit(pair.part(at(pair.received, index), at(pair.expected, index), index));
    }
  }

  private visitField(pair: Pair<Recording>, key: Key): void {
    const at = ({ fields }: Recording): unknown => (this.rules.isStrict && !fields.has(key) ? ABSENT : fields.get(key));
    const getter = pair.received.sources?.get(key) ?? pair.expected.sources?.get(key);
    const part = pair.part(at(pair.received), at(pair.expected), key);
    if (getter) this.visitAnswers(part, getter, true);
    else this.visit(part);
  }

  private visitGetters(pair: Pair<Recording>): void {
    const { getters, sources } = pair.received;
    for (const [key, answer] of pair.expected.getters ?? []) {
      const getter = getters?.has(key) && sources?.get(key);
      if (getter) this.visitAnswers(pair.part(getters?.get(key), answer, key), getter, false);
    }
  }

  /**
   * Two answers of a getter. Their differences do not count if it answers differently all by itself. One that is no
   * field only adds to what is seen, so it may show nothing, unless that is an object which has been replaced.
   */
  private visitAnswers(pair: Pair, getter: Getter, isField: boolean): void {
    if (this.isDone()) return;
    if (this.rules.isStrict && is(originalOf(pair.expected), originalOf(pair.received))) return this.visit(pair);
    const trial = new RecordingWalk(this.rules, this.shared, this, this.pairings);
    const steadiness = trial.run(pair).length === 0 ? "steady" : this.shared.probe.steadinessOf(getter);
    if (steadiness === "varying") return;
    const mindsUnseen = isField || (this.rules.isStrict && steadiness === "steady");
    trial.findings = trial.findings.filter(({ kind }) => mindsUnseen || kind !== "unseen");
    this.keep(trial);
  }

  /** Members find each other by their key if that is a primitive or, over time, the same object. The rest are tried. */
  private visitUnordered(pair: Pair<Recording>): void {
    const isMap = pair.expected.kind === "map";
    const keyOf = (member: unknown): unknown => originalOf(isMap ? (member as Recording).members[0] : member);
    const valueOf = (entry: unknown): unknown => (entry as Recording).members[1];
    const unpaired = new NativeMap(pair.received.members.map((member) => [keyOf(member), member]));
    const rest = pair.expected.members.flatMap((member, index) => {
      const key = keyOf(member);
      const step: Step = isMap && isPrimitive(key) ? { key } : index;
      if (!unpaired.has(key) || !(isPrimitive(key) || this.rules.isStrict)) return [{ member, step }];
      const sides = [unpaired.get(key), member].map((side) => (typeof step === "number" ? side : valueOf(side)));
      this.visit(pair.part(sides[0], sides[1], step));
      unpaired.delete(key);
      return [];
    });
    const findPartner = ({ member, step }: (typeof rest)[number], mustBeFlawless: boolean): boolean => {
      for (const [key, candidate] of unpaired) {
        if (this.pairings > 1 && ++this.shared.nestedTrials > MOST_NESTED_TRIALS) throw misuse(TOO_TANGLED);
        const trial = new RecordingWalk({ ...this.rules, stopsAtFirst: true }, this.shared, this, this.pairings + 1);
        const findings = trial.run(pair.part(candidate, member, step));
        if (trial.hasOtherValue || (mustBeFlawless && findings.length > 0)) continue;
        this.keep(trial);
        return unpaired.delete(key);
      }
      return false;
    };
    const flawed = rest.filter((each) => !findPartner(each, true));
    if (!flawed.every((each) => findPartner(each, false))) this.note("value", pair);
  }

  private keep(trial: RecordingWalk): void {
    for (const { kind, pair } of trial.findings) this.note(kind, pair);
    this.adopt(trial);
  }

  /** Any two functions are alike, since a getter may give each instance a function of its own. */
  private forgives(pair: Pair): boolean {
    const areFunctions = typeof pair.expected === "function" && typeof pair.received === "function";
    return areFunctions || this.verdictOfTesters(pair) === true;
  }

  private verdictOfTesters({ received, expected }: Pair): boolean | undefined {
    return (this.shared.testers ??= userTesters())(originalOf(received), originalOf(expected));
  }

  private note(kind: Finding["kind"], pair: Pair): void {
    this.hasOtherValue ||= kind === "value";
    this.findings.push({ kind, pair });
  }
}

/** Whether two objects agree in all but their members and their fields. */
function haveSameCore(one: Recording, other: Recording, isStrict: boolean): boolean {
  if (!isStrict && one.className === "Object" && one.kind === "record" && other.kind === "iterable") return true;
  if (one.kind !== other.kind || !is(one.atom, other.atom) || one.members.length !== other.members.length) return false;
  if (one.kind === "deferred") return one.original === other.original;
  return one.kind !== "bytes" || haveSameBytes(one.copy as object, other.copy as object);
}

function isView({ original }: Recording): boolean {
  return load("node:util").types.isArrayBufferView(original);
}
