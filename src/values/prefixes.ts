import type { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import { failFile } from "../jest/circus";
import { afterEveryTestPassed } from "../jest/lifecycle";
import type { Recipe } from "./definitions";

// In given2, "!user" is built before each test and "@user" on every read. Here a prefix is part of the name.

const built = sharedState("prefixed names", () => new Set<string>());

/** What to write in place of a prefixed name. */
export function adviceOnPrefix(name: string): string {
  const cure = name.startsWith("!")
    ? `To build it before each test, write given.eager(${print(name.slice(1))}, ...).`
    : "For a new value on every read, write a plain function.";
  return `The "${name.charAt(0)}" in the name ${print(name)} means nothing here. ${cure}`;
}

/** A "!" value that nothing reads was meant to be eager, so its tests ran without their set-up. */
export function mindingPrefix(name: string, factory: Recipe["factory"], site: CallSite): Recipe["factory"] {
  if (!/^!\w/.test(name)) return factory;
  afterEveryTestPassed(() => {
    if (!built.has(name)) failFile(misuse(`No test built this lazy value. ${adviceOnPrefix(name)}`, site));
  });
  return (outer) => (built.add(name), factory(outer));
}
