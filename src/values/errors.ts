import type { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { didYouMean } from "../base/text/suggest";
import { isCollecting, type Scope } from "../jest/circus";
import { isUntraceable } from "../jest/lifecycle";
import { kindsOf, namesVisibleTo, requirementFor, type Recipe } from "./definitions";
import { warnIfCaught } from "./warnings";

/** An error about a lazy value, which is about to be thrown. A test that catches it and passes gets a warning. */
export function valueError(message: string, site?: CallSite): Error {
  return warnIfCaught(misuse(message, site));
}

/** The error for a value that `test` reads, or requires, and that nothing defines. */
export function undefinedValue(test: Scope, name: string): Error {
  const quoted = print(name);
  const others = namesVisibleTo(test).filter((other) => other !== name);
  const definition = name === "subject" ? "subject(() => ...)" : `given(${quoted}, () => ...)`;
  const hint = didYouMean(name, others);
  const required = requirementFor(test, name);
  const inclusion = required?.inclusions[0];
  if (inclusion) {
    return valueError(
      `The shared group ${print(inclusion.group.name)}, included in ${String(inclusion.site)}, requires the lazy ` +
        `value ${quoted}, which nothing defines.${hint}\nAdd ${definition} around the inclusion or in its customize block.`,
      inclusion.site,
    );
  }
  return valueError(
    `The lazy value ${quoted} is not defined for this test.${hint}\nAdd ${definition} to its describe or to one around it.`,
    required?.site,
  );
}

export function readOutsideTest(name: string): Error {
  if (kindsOf(name)?.has("perDescribe") && kindsOf(name)?.size === 1) {
    return valueError(
      `The per-describe value ${print(name)} was read ${isCollecting() ? "in a describe body" : "outside its describe, or too early"}. ` +
        "It is built in a beforeAll at the place of its given.perDescribe, so read it in a test or a later hook there.",
    );
  }
  if (isUntraceable()) {
    return valueError(
      `The lazy value ${print(name)} was read in a hook or callback that cannot be traced to one of the concurrent ` +
        "tests that are running. Read it in the test itself, and pass the value on.",
    );
  }
  const place = isCollecting()
    ? "in a describe body, while Jest was still collecting tests"
    : "outside a test: in beforeAll, in afterAll, or after its test had ended";
  return valueError(
    `The lazy value ${print(name)} was read ${place}. Each test builds its own, ` +
      "so read it in a test, a beforeEach, an afterEach or another lazy value." +
      (isCollecting()
        ? " To give it to a group or a table, pass the handle uncalled."
        : " For one value that the hooks and tests of a describe share, use given.perDescribe."),
  );
}

/** @param reader Something that runs while no test does, as the start of a sentence. */
export function perTestRead(reader = "A per-describe value", name: string): Error {
  const what = kindsOf(name) ? "which each test builds for itself" : "which is no per-describe value";
  return valueError(
    `${reader} read the lazy value ${print(name)}, ${what}. It runs before any test has values, so it can ` +
      `read per-describe ones only. Define ${print(name)} with given.perDescribe, in this describe or one around it.`,
  );
}

export function readBeforeBuilt({ name, site }: Recipe): Error {
  return valueError(
    `The per-describe value ${print(name)} was read before it had been built, or after that had failed. ` +
      `It is awaited in a beforeAll at ${String(site)}, so move that above the hook or value that reads it.`,
  );
}

export function readTooEarly({ name }: Recipe, by: "aroundEach" | "hook"): Error {
  return valueError(
    by === "hook"
      ? `The eager value ${print(name)} was read before it had resolved. It is awaited in a beforeEach ` +
          "at the place of its given.eager, so move that above the hook or value that reads it."
      : `The eager value ${print(name)} was read by an aroundEach before run(), but it is built in a beforeEach, ` +
          "inside run(). Read it after run(), or define it with given or given.perDescribe.",
  );
}

export function noOuterValue(name: string): Error {
  return valueError(
    `The lazy value ${print(name)} called outer(), but it replaces no other definition. ` +
      "Define the value earlier or in an enclosing describe, or do without outer().",
  );
}
