import { misuse, wrongArgument } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { originsOf } from "../failures/origin";
import { currentScope, enclosingScopes, requireCollecting, type Scope } from "../jest/circus";

const IN_TITLE = /(?<!\S)@([\w:-]+)(?!\S)/g;

const declared = sharedState("tags", () => new WeakMap<Scope, string[]>());

/**
 * Tags the tests of the current `describe`, for `jest-behaves --tag` and {@link currentTest}.
 *
 * @remarks
 * - It holds wherever in the `describe` the call stands, and works in shared groups and contexts.
 * - `@name` tags a test too, as a word of its own in a title or in a row's name. There a name is made of letters,
 *   digits, `_`, `:` and `-`.
 * - Letter case counts.
 *
 * @param names One or more names, without `@`.
 * @throws If there is no name; if one is empty, has a space or a comma, or starts with `@` or `~`; or if tests are
 * already running.
 * @example
 * ```ts
 * import { currentTest, tags } from "jest-behaves";
 *
 * describe("orders", () => {
 *   tags("db");
 *   it("are exported @slow", () => expect(currentTest().tags).toEqual(["db", "slow"]));
 * });
 * ```
 */
export function tags(...names: string[]): void {
  requireCollecting("tags");
  if (names.length === 0) throw misuse('tags got no name. Write tags("slow").');
  for (const name of names) {
    if (typeof name === "string" && /^[^\s,~@][^\s,]*$/.test(name)) continue;
    throw wrongArgument("tags", "names without spaces or commas, which start with neither @ nor ~", name);
  }
  getOrCreate(declared, currentScope(), () => []).push(...names);
}

/** Outermost first, each once. */
export function tagsOf(test: Scope): string[] {
  const inTitle = (title: string): string[] => Array.from(title.matchAll(IN_TITLE), ([, name]) => name as string);
  const scopes = enclosingScopes(test).reverse();
  const ofScopes = scopes.flatMap((scope) => [...inTitle(scope.name), ...(declared.get(scope) ?? [])]);
  return [...new Set([...ofScopes, ...originsOf(test).flatMap(({ name = "" }) => inTitle(name))])];
}
