import { misuse } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import { didYouMean } from "../../base/text/suggest";
import { registeredMatchers } from "../../jest/expect";

/** What `await`, Jest's printers and its mocker ask of any object. */
const PROBES = /^(then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|[_$@].*)$/;

/**
 * An object with `fixed`'s members, and for every other name the method that `make` gives. It
 * serves for sets of matchers, since a matcher may be registered at any time.
 */
export function withMethodForEveryName<Fixed extends object>(fixed: Fixed, make: (name: string) => unknown): Fixed {
  return new Proxy(fixed, {
    get: (target, key): unknown =>
      typeof key === "symbol" || key in target || PROBES.test(key) ? Reflect.get(target, key) : make(key),
  });
}

/** @param spell How the caller writes a registered name. */
export function unknownMatcher(written: string, spell: (name: string) => string = String): Error {
  const names = Object.keys(registeredMatchers()).map((name) => spell(name));
  return misuse(
    `Jest knows no matcher ${print(written)}.${didYouMean(written, names) || " Define it, or import its definition, first."}`,
  );
}
