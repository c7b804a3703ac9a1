import { keys } from "../../base/objects/built-ins";
import { isCollection, isList, isObject, isRecord, typeTagOf } from "../../base/objects/type-checks";
import { diff } from "../../base/text/diff";
import { print } from "../../base/text/print";
import { containerOf, type Container } from "../compose/asymmetric";
import type { Comparison } from "../compose/comparison";
import { isMatcher, ruleBehind } from "../compose/rule";
import type { Difference, EqualityTester } from "../types/hooks";
import { expectation, MOST_DIFFERENCES, placed, stepTo } from "./reasons";

type Fields = Record<PropertyKey, unknown>;

export interface Search {
  readonly comparison: Comparison;
  /** Leaves out plain values and Jest's matchers, which a diff shows well enough. */
  readonly onlyOurMatchers?: boolean;
  readonly testers?: readonly EqualityTester[] | undefined;
}

const DEEPEST = 100;

/**
 * Where two values that are not equal differ. A walk of both sides finds that, since the misses that
 * were seen on the way include innocent ones, as inside an `arrayContaining` that passed.
 */
export function findDifferences(received: unknown, expected: unknown, path: string, search: Search): Difference[] {
  const walk = new Walk(search);
  search.comparison.explaining(() => walk.visit(received, expected, path, 0));
  if (walk.found.length === 0) walk.notePlain(received, expected, path);
  return walk.found;
}

class Walk {
  readonly found: Difference[] = [];
  private readonly seen = new Map<object, Set<unknown>>();
  private readonly askTesters: EqualityTester;

  constructor(private readonly search: Search) {
    this.askTesters = search.comparison.assertion.host.combineTesters(search.testers);
  }

  visit(received: unknown, written: unknown, path: string, depth: number): void {
    if (this.found.length >= MOST_DIFFERENCES) return;
    const expected = this.search.comparison.assertion.host.resolve(written, received);
    const rule = isMatcher(received) ? undefined : ruleBehind(expected);
    if (rule) {
      const verdict = this.search.comparison.verdictOf(rule, received);
      const reason = (): string => placed(path, verdict.reason());
      if (!verdict.pass) this.found.push({ path, reason, hasOwnReason: true, refused: verdict.refused === true });
    } else if (depth === DEEPEST || !isObject(received) || !isObject(expected) || isMatcher(received)) {
      this.compare(received, expected, path);
    } else if (this.isNew(received, expected)) {
      this.visitObjects(received, expected, path, depth + 1);
    }
  }

  notePlain(received: unknown, expected: unknown, path: string): void {
    if (this.search.onlyOurMatchers) return;
    this.found.push({ path, reason: () => placed(path, plainReason(received, expected)), hasOwnReason: false });
  }

  private visitObjects(received: Fields, expected: Fields, path: string, depth: number): void {
    const container = containerOf(expected);
    if (container) return this.visitContainer(received, expected, container, path, depth);
    if (isMatcher(expected)) return this.compare(received, expected, path);
    const said = this.askTesters(received, expected);
    if (said !== undefined) return said ? undefined : this.notePlain(received, expected, path);
    const kind = typeTagOf(expected);
    const byFields = this.search.onlyOurMatchers
      ? isList(expected) === isList(received) && (isList(expected) || isRecord(expected))
      : kind === typeTagOf(received) && (isList(expected) || (isRecord(expected) && !isCollection(expected)));
    if (byFields) {
      const extra = this.search.onlyOurMatchers ? [] : fieldsOf(received);
      return this.visitFields(received, expected, new Set([...fieldsOf(expected), ...extra]), path, depth);
    }
    const before = this.found.length;
    if (kind === "Map" && typeTagOf(received) === "Map" && !this.isEqual(received, expected)) {
      const entries = received as unknown as Map<unknown, unknown>;
      for (const [key, wanted] of expected as unknown as Map<unknown, unknown>) {
        if (entries.has(key)) this.visit(entries.get(key), wanted, `${path}${path && "."}get(${print(key)})`, depth);
      }
    }
    if (this.found.length === before) this.compare(received, expected, path);
  }

  private visitFields(
    received: Fields,
    expected: Fields,
    fields: Iterable<PropertyKey>,
    path: string,
    depth: number,
  ): void {
    for (const key of fields) {
      if (this.found.length >= MOST_DIFFERENCES) return;
      const step = isList(received) && typeof key === "string" && /^\d+$/.test(key) ? Number(key) : key;
      this.visit(received[key], expected[key], stepTo(path, step), depth);
    }
  }

  private visitContainer(received: Fields, expected: Fields, container: Container, path: string, depth: number): void {
    if (this.isEqual(received, expected)) return;
    const before = this.found.length;
    const visitItems = (items: readonly unknown[], wanted: unknown): void =>
      items.forEach((item, index) => this.visit(item, wanted, stepTo(path, index), depth));
    if (container.kind === "ObjectContaining") {
      this.visitFields(received, container.sample, fieldsOf(container.sample), path, depth);
    } else if (isList(received) && container.kind === "ArrayOf") {
      visitItems(received, container.sample);
    } else if (isList(received) && container.kind === "ArrayContaining") {
      // No item is the one to blame, so each is shown with what our matchers have against it.
      const inner = new Walk({ ...this.search, onlyOurMatchers: true });
      for (const wanted of container.sample.filter((each) => !received.some((item) => this.isEqual(item, each)))) {
        received.forEach((item, index) => inner.visit(item, wanted, stepTo(path, index), depth));
      }
      this.found.push(...inner.found.map((each) => ({ ...each, refused: false })));
    }
    if (this.found.length === before) this.notePlain(received, expected, path);
  }

  private compare(received: unknown, expected: unknown, path: string): void {
    if (!this.search.onlyOurMatchers && !this.isEqual(received, expected)) this.notePlain(received, expected, path);
  }

  private isEqual(received: unknown, expected: unknown): boolean {
    return this.search.comparison.equals(received, expected, this.search.testers);
  }

  /** Ends cycles, and visits a shared part once. */
  private isNew(received: object, expected: object): boolean {
    const partners = this.seen.get(expected) ?? new Set();
    if (partners.has(received)) return false;
    this.seen.set(expected, partners.add(received));
    return true;
  }
}

function fieldsOf(object: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return [...keys(object), ...symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(object, key))];
}

function plainReason(received: unknown, expected: unknown): string {
  const text = expectation(received, false, `${isMatcher(expected) ? "match" : "equal"} ${print(expected)}`);
  // Long values are cut, and may then look the same.
  return print(received) === print(expected) ? `${text}\n\n${diff(expected, received)}` : text;
}
