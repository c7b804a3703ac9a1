// Jest has one matcher for each name, and runs every `describe` body before any test. So a definition
// in one `describe` would replace that of another. This keeps them all, and picks one for each test.
import { getOrCreate } from "../../base/modules/state";
import { originsOf, type Origin } from "../../failures/origin";
import { currentInclusions, type Inclusion } from "../../groups/inclusion";
import { enclosingScopes, isCollecting, scopeOutsideTests, type Scope } from "../../jest/circus";
import { currentAttempt, type Attempt } from "../../jest/lifecycle";

interface ScopedDefinition<Value> {
  readonly value: Value;
  readonly scope: Scope;
  readonly order: number;
  /** The inclusions that were running when it was made, innermost first. */
  readonly inclusions: readonly Inclusion[];
}

/** The definitions of one matcher's name, and which of them serves where. */
export class Definitions<Value> {
  private readonly byScope = new Map<Scope, ScopedDefinition<Value>[]>();
  private readonly inTests = new WeakMap<Attempt, Value>();
  private count = 0;

  constructor(private latest: Value) {}

  /** A default belongs to no scope, so that any other definition replaces it everywhere. */
  add(value: Value, isDefault: boolean): void {
    this.latest = value;
    this.count++;
    if (isDefault) return;
    const attempt = currentAttempt();
    const scope = attempt ? undefined : scopeOutsideTests();
    if (attempt) this.inTests.set(attempt, value);
    if (!scope) return;
    getOrCreate(this.byScope, scope, () => []).push({
      value,
      scope,
      order: this.count,
      inclusions: currentInclusions(),
    });
  }

  /** The one for the running test, or else for the `describe` whose code is running. */
  current(): Value {
    if (this.count === 1) return this.latest;
    const attempt = currentAttempt();
    const own = attempt && this.inTests.get(attempt);
    if (own) return own;
    const scope = attempt?.test ?? scopeOutsideTests();
    if (!scope) return this.latest;
    return this.servingIn(scope, isCollecting() ? currentInclusions() : originsOf(scope)) ?? this.latest;
  }

  private servingIn(scope: Scope, origins: readonly Origin[]): Value | undefined {
    const scopes = enclosingScopes(scope);
    const around = scopes.flatMap((each) => this.byScope.get(each) ?? []).sort((a, b) => a.order - b.order);
    // Groups that are included in place share a describe, and each keeps its own definition.
    const isOwn = ({ inclusions }: ScopedDefinition<Value>): boolean =>
      inclusions.some((each) => origins.includes(each));
    const isForeign = ({ inclusions }: ScopedDefinition<Value>): boolean =>
      inclusions.some((each) => each.addedTests && !origins.includes(each));
    const hasOwn = around.some((each) => isOwn(each) && !isForeign(each));
    if (hasOwn) return around.findLast((each) => !isForeign(each))?.value;
    return around.some((each) => each.scope !== scopes.at(-1)) ? around.at(-1)?.value : undefined;
  }
}
