// Catches what users of given2 and similar libraries write by habit, and which would do nothing here.
// There, `given.user` reads a value, "!user" is built before each test, and "@user" is built on every read.
import type { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import { failFile } from "../jest/circus";
import { afterEveryTestPassed, currentAttempt } from "../jest/lifecycle";
import { kindsOf, recipesFor, type Recipe } from "./definitions";
import { valueError } from "./errors";

const built = sharedState("prefixed names", () => new Set<string>());

/** Makes `given.user` throw if `user` is a lazy value. It would otherwise be `undefined`. */
export function guardAgainstFieldAccess<Given extends object>(given: Given): Given {
  const inherited = new Proxy(Object.create(Function.prototype) as object, {
    get(target, key, receiver): unknown {
      if (typeof key === "symbol" || key in target) return Reflect.get(target, key, receiver);
      const defined = [key, `!${key}`, `@${key}`].find(isDefined);
      if (defined === undefined) return undefined;
      throw valueError(
        `The lazy value ${print(key)} is no field of given. Keep the handle that given(${print(key)}, ...) returns ` +
          `and call it, or write given.get(${print(key)}).${defined === key ? "" : ` ${adviceOnPrefix(defined)}`}`,
      );
    },
    set(target, key, value, receiver): boolean {
      if (typeof key === "symbol" || !isDefined(key)) return Reflect.set(target, key, value, receiver);
      throw valueError(
        `The lazy value ${print(key)} cannot be assigned. Override it in a describe: given(${print(key)}, () => value).`,
      );
    },
  });
  return Object.setPrototypeOf(given, inherited) as Given;
}

function isDefined(name: string): boolean {
  const test = currentAttempt()?.test;
  return kindsOf(name) !== undefined || (test !== undefined && recipesFor(test, name).length > 0);
}

/** What to write in place of a prefixed name. */
function adviceOnPrefix(name: string): string {
  const cure = name.startsWith("!")
    ? `To build it before each test, write given.eager(${print(name.slice(1))}, ...).`
    : "For a new value on every read, write a plain function.";
  return `The "${name.charAt(0)}" in the name ${print(name)} means nothing here. ${cure}`;
}

/** A "!" value that nothing reads was meant to be eager, so its tests ran without their set-up. */
export function watchEagerPrefix(name: string, factory: Recipe["factory"], site: CallSite): Recipe["factory"] {
  if (!/^!\w/.test(name)) return factory;
  afterEveryTestPassed(() => {
    if (!built.has(name)) failFile(misuse(`No test built this lazy value. ${adviceOnPrefix(name)}`, site));
  });
  return (outer) => (built.add(name), factory(outer));
}
