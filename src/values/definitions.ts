// Records the definitions of each `describe` while Jest collects tests. Nothing is resolved then: a
// name is looked up from the running test outwards, so an outer value sees an inner override.
import type { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import { originsOf } from "../failures/origin";
import { currentInclusions, type Inclusion } from "../groups/inclusion";
import { childrenOf, currentScope, enclosingScopes, isJestReady, type Scope } from "../jest/circus";
import { isNamedHandle, readIfHandle } from "./handle";

export type Kind = "plain" | "eager" | "default" | "required" | "perDescribe";

/** How to build one value. It comes from a definition, a table's cell or a call of `lazy`. */
export interface Recipe {
  readonly name: string;
  readonly factory: (outer: () => unknown) => unknown;
  readonly teardown?: ((value: unknown) => unknown) | undefined;
  readonly kind: Kind;
  readonly site?: CallSite;
  /** For a per-describe value, the `describe` that builds it. */
  readonly home?: Scope | undefined;
  /** For a named subject, the recipe that points `subject` at it. */
  asSubject?: Recipe;
  /** Set once any test has built it. */
  wasBuilt?: boolean;
  /** Set once its factory has called `outer()`. */
  hasCalledOuter?: boolean;
  /** Each hears of every value that it builds. */
  onBuilt?: ((value: unknown) => void)[];
}

/** One call of `given` or `subject`. */
export interface Definition extends Recipe {
  readonly site: CallSite;
  readonly scope: Scope;
  /** How many tests and `describe`s its scope had when it was made. */
  readonly childrenBefore: number;
  /** Whether it was given a handle, and so is known to be an override. */
  readonly isByHandle: boolean;
  /** The inclusion whose group wrote it. A `customize` block is written by the host, not by the group. */
  readonly author: Inclusion | undefined;
  /** The inclusions that were running when it was made, innermost first. */
  readonly inclusions: readonly Inclusion[];
}

/** Whether it only points `subject` at a named value, as the second half of `subject("user", ...)` does. */
export const isSubjectAlias = ({ name, factory }: Recipe): boolean => name === "subject" && isNamedHandle(factory);

export const isDefinition = (recipe: Recipe): recipe is Definition => "scope" in recipe;

/** A table's row, as a source of lazy values. */
export interface Columns {
  /** The call that declared the rows. All of them share this object. */
  readonly site: CallSite;
  has(name: string): boolean;
  cell(name: string): unknown;
}

const state = sharedState("definitions", () => ({
  byScope: new WeakMap<Scope, Map<string, Definition[]>>(),
  columns: new WeakMap<Scope, Columns>(),
  kinds: new Map<string, Set<Kind>>(),
}));

export function addDefinition(recipe: Recipe, site: CallSite, isByHandle = false): Definition {
  const [scope, inclusions] = [currentScope(), currentInclusions()];
  const childrenBefore = isJestReady() ? childrenOf(scope).length : 0;
  const author = inclusions.find((inclusion) => inclusion.childrenAfterBody === undefined);
  const definition: Definition = { ...recipe, site, scope, childrenBefore, isByHandle, author, inclusions };
  const names = getOrCreate(state.byScope, scope, () => new Map<string, Definition[]>());
  const earlier = getOrCreate(names, recipe.name, () => []);
  for (const other of earlier) requireNoClash(other, definition, scope);
  earlier.unshift(definition);
  getOrCreate(state.kinds, recipe.name, () => new Set()).add(recipe.kind);
  return definition;
}

/** Makes each column a lazy value in `scope`, which may be a single test. */
export function addColumns(scope: Scope, columns: Columns): void {
  state.columns.set(scope, columns);
}

export function columnsOf(scope: Scope): Columns | undefined {
  return state.columns.get(scope);
}

/** Whether it gives a value outright, unlike a default or a requirement. */
export const provides = ({ kind }: Recipe): boolean => kind !== "default" && kind !== "required";

/** Throws if two groups that share a `describe` define one name. The first group's tests would get the second's value. */
function requireNoClash(earlier: Definition, later: Definition, scope: Scope): void {
  if (!provides(earlier) || !provides(later)) return;
  const onlyOf = (one: Definition, other: Definition): Inclusion[] =>
    one.inclusions.filter((each) => each.isInPlace && each.scope === scope && !other.inclusions.includes(each));
  const first = onlyOf(earlier, later).findLast((inclusion) => inclusion.addedTests);
  const second = onlyOf(later, earlier).at(-1);
  if (!first || !second) return;
  throw misuse(
    `${print(later.name)} is defined by two groups that share one describe: ${print(first.group.name)}, included ` +
      `in ${String(first.site)}, and ${print(second.group.name)}, included in ${String(second.site)}. The tests of ` +
      "the first would get the value of the second. Use itBehavesLike, which gives each group its own describe.",
    second.site,
  );
}

/** The latest first. Without `kind`, those that provide a value. */
export function definitionsIn(scope: Scope, name: string, kind?: Kind): Definition[] {
  const all = state.byScope.get(scope)?.get(name) ?? [];
  return all.filter((each) => (kind ? each.kind === kind : provides(each)));
}

/** The recipes for `name` that `test` sees: the winner first, then what each `outer()` gives. */
export function recipesFor(test: Scope, name: string): Recipe[] {
  const scopes = enclosingScopes(test);
  const provided = scopes.flatMap((scope) => [...definitionsIn(scope, name), ...column(scope, name)]);
  const defaults = scopes.reverse().flatMap((scope) => {
    const found = definitionsIn(scope, name, "default");
    // Groups that share a describe each keep their own default.
    return found.length > 1 ? [...found.filter((each) => appliesTo(each, test)), ...found] : found;
  });
  return [...provided, ...new Set(defaults)];
}

function column(scope: Scope, name: string): Recipe[] {
  const columns = state.columns.get(scope);
  if (!columns?.has(name)) return [];
  const cell = columns.cell(name);
  return isNamedHandle(cell) && cell.name === name ? [] : [{ name, kind: "plain", factory: () => readIfHandle(cell) }];
}

/** Whether `test` belongs to the group that made `definition`. A group without tests serves all. */
export function appliesTo(definition: Definition, test: Scope): boolean {
  const group = definition.inclusions.find((inclusion) => inclusion.addedTests);
  return !group || originsOf(test).includes(group);
}

export function requirementFor(test: Scope, name: string): Definition | undefined {
  const required = enclosingScopes(test).flatMap((scope) => definitionsIn(scope, name, "required"));
  return required.find((each) => appliesTo(each, test)) ?? required[0];
}

/** The kinds of definition that `name` has anywhere in the file; `undefined` if it has none. */
export function kindsOf(name: string): ReadonlySet<Kind> | undefined {
  return state.kinds.get(name);
}

export function namesVisibleTo(test: Scope): string[] {
  return enclosingScopes(test).flatMap((scope) => [...(state.byScope.get(scope)?.keys() ?? [])]);
}
