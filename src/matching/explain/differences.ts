// Finds where two unequal values differ, by walking both. Recording mismatches as the equality meets
// them would blame innocent ones too, such as a miss inside an `arrayContaining` that passed.
import { isCollection, isList, isRecord, typeTagOf } from "../../base/objects/type-checks";
import { diff } from "../../base/text/diff";
import { print } from "../../base/text/print";
import { Pair, PairWalk } from "../../contents/pair-walk";
import { ownKeysOf, type Fields } from "../../contents/parts";
import { containerOf, type Container } from "../compose/asymmetric";
import type { Comparison } from "../compose/comparison";
import { isMatcher } from "../compose/rule";
import type { Difference, EqualityTester } from "../types/hooks";
import { DEEPEST, expectation, joinPaths, MOST_DIFFERENCES, nameOf, placed } from "./reasons";

interface Search {
  readonly comparison: Comparison;
  /** Leaves out plain values and Jest's matchers, which a diff shows well enough. */
  readonly onlyOurMatchers?: boolean;
  readonly testers?: readonly EqualityTester[] | undefined;
}

/** @param path Where the two values are, within the whole. */
export function findDifferences(received: unknown, expected: unknown, path: string, search: Search): Difference[] {
  const [walk, whole] = [new DifferenceWalk(path, search), new Pair(received, expected)];
  search.comparison.explaining(() => walk.visit(whole));
  if (walk.found.length === 0) walk.notePlain(whole);
  return walk.found;
}

class DifferenceWalk extends PairWalk {
  readonly found: Difference[] = [];
  private readonly askTesters: EqualityTester;

  constructor(
    private readonly start: string,
    private readonly search: Search,
  ) {
    super();
    this.askTesters = search.comparison.assertion.host.combineTesters(search.testers);
  }

  override visit(pair: Pair): void {
    super.visit(pair.part(pair.received, this.search.comparison.assertion.host.resolve(pair.expected, pair.received)));
  }

  notePlain(pair: Pair): void {
    if (this.search.onlyOurMatchers) return;
    const path = joinPaths(this.start, pair.path);
    this.found.push({ path, reason: () => placed(path, plainReason(pair)), hasOwnReason: false });
  }

  protected override isDone(): boolean {
    return this.found.length >= MOST_DIFFERENCES;
  }

  protected opens({ received, expected, depth }: Pair): boolean {
    return depth < DEEPEST && !isMatcher(received) && (!isMatcher(expected) || containerOf(expected) !== undefined);
  }

  protected visitWhole(pair: Pair): void {
    const rule = isMatcher(pair.received) ? undefined : this.search.comparison.ruleOf(pair.expected);
    if (!rule) return this.search.onlyOurMatchers || this.isEqual(pair) ? undefined : this.notePlain(pair);
    const verdict = this.search.comparison.verdictOf(rule, pair.received);
    if (verdict.pass) return;
    const path = joinPaths(this.start, pair.path);
    const reason = (): string => placed(path, verdict.reason());
    this.found.push({ path, reason, hasOwnReason: true, refused: verdict.refused === true });
  }

  protected visitParts(pair: Pair<Fields>): void {
    const { received, expected } = pair;
    const container = containerOf(expected);
    const said = container ? undefined : this.askTesters(received, expected);
    if (said !== undefined) return said ? undefined : this.notePlain(pair);
    const isSameKind = typeTagOf(expected) === typeTagOf(received);
    if (!container && this.search.onlyOurMatchers) {
      // Under `toMatchObject` a record may be compared with any object.
      const hasFields = isList(expected) ? isList(received) : isRecord(expected) && !isList(received);
      if (hasFields) return this.visitEach(pair.fields(ownKeysOf(expected)));
    } else if (!container && isSameKind && (isList(expected) || (isRecord(expected) && !isCollection(expected)))) {
      return this.visitEach(pair.fields());
    }
    if (!container && !(isSameKind && typeTagOf(expected) === "Map")) return this.visitWhole(pair);
    if (this.isEqual(pair)) return;
    const before = this.found.length;
    if (container) this.visitContainer(pair, container);
    else this.visitEach(pair.entries());
    if (this.found.length === before) this.notePlain(pair);
  }

  private visitContainer(pair: Pair<Fields>, { kind, sample }: Container): void {
    const { received } = pair;
    if (kind === "ObjectContaining") return this.visitEach(pair.part(received, sample).fields(ownKeysOf(sample)));
    if (!isList(received)) return;
    const eachItemWith = (wanted: unknown): Pair[] => Array.from(received, (item, at) => pair.part(item, wanted, at));
    if (kind === "ArrayOf") return this.visitEach(eachItemWith(sample));
    // No item is the one to blame, so each is shown with what our matchers have against it.
    const inner = new DifferenceWalk(this.start, { ...this.search, onlyOurMatchers: true });
    for (const wanted of sample) {
      const items = eachItemWith(wanted);
      if (!items.some((item) => this.isEqual(item))) inner.visitEach(items);
    }
    this.found.push(...inner.found.map((each) => ({ ...each, refused: false })));
  }

  private isEqual({ received, expected }: Pair): boolean {
    return this.search.comparison.equals(received, expected, this.search.testers);
  }
}

function plainReason({ received, expected }: Pair): string {
  const text = expectation(nameOf(received), false, `${isMatcher(expected) ? "match" : "equal"} ${print(expected)}`);
  // Long values are cut, and may then look the same.
  return print(received) === print(expected) ? `${text}\n\n${diff(expected, received)}` : text;
}
