import { misuse } from "../errors/misuse";
import { isUntraceable } from "../runner/attempts";
import { isCollecting, type Scope } from "../runner/scopes";
import { print } from "../text/print";
import { didYouMean } from "../text/suggest";
import { namesVisibleTo, requirementFor } from "./definitions";

/** The error for a value that `test` reads, or requires, and that nothing defines. */
export function undefinedValue(test: Scope, name: string): Error {
  const quoted = print(name);
  const others = namesVisibleTo(test).filter((other) => other !== name);
  const definition = name === "subject" ? "subject(() => ...)" : `given(${quoted}, () => ...)`;
  const hint = didYouMean(name, others);
  const required = requirementFor(test, name);
  const inclusion = required?.inclusions[0];
  if (inclusion) {
    return misuse(
      `The shared group ${print(inclusion.groupName)}, included in ${String(inclusion.site)}, requires the lazy ` +
        `value ${quoted}, which nothing defines.${hint}\nAdd ${definition} around the inclusion or in its customize block.`,
      inclusion.site,
    );
  }
  return misuse(
    `The lazy value ${quoted} is not defined for this test.${hint}\nAdd ${definition} to its describe or to one around it.`,
    required?.site,
  );
}

export function readOutsideTest(name: string): Error {
  if (isUntraceable()) {
    return misuse(
      `The lazy value ${print(name)} was read in a hook or callback that cannot be traced to one of the concurrent ` +
        "tests that are running. Read it in the test itself, and pass the value on.",
    );
  }
  const place = isCollecting()
    ? "in a describe body, while Jest was still collecting tests"
    : "outside a test: in beforeAll, in afterAll, or after its test had ended";
  return misuse(
    `The lazy value ${print(name)} was read ${place}. Each test builds its own, ` +
      "so read it in a test, a beforeEach, an afterEach or another lazy value.",
  );
}
