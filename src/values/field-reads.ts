import { misuse } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { currentAttempt } from "../jest/lifecycle";
import { kindsOf, recipesFor } from "./definitions";
import { adviceOnPrefix } from "./prefixes";

/** Other libraries read a value as `given.user`, which here would be `undefined` without a word. */
export function refuseFieldReads<Given extends object>(given: Given): Given {
  const inherited = new Proxy(Object.create(Function.prototype) as object, {
    get(target, key, receiver): unknown {
      if (typeof key === "symbol" || key in target) return Reflect.get(target, key, receiver);
      const defined = [key, `!${key}`, `@${key}`].find(isDefined);
      if (defined === undefined) return undefined;
      throw misuse(
        `The lazy value ${print(key)} is no field of given. Keep the handle that given(${print(key)}, ...) returns ` +
          `and call it, or write given.get(${print(key)}).${defined === key ? "" : ` ${adviceOnPrefix(defined)}`}`,
      );
    },
    set(target, key, value, receiver): boolean {
      if (typeof key === "symbol" || !isDefined(key)) return Reflect.set(target, key, value, receiver);
      throw misuse(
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
