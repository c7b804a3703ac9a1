// The warnings about lazy values, a rule to a file.
import { provides, type Definition } from "../definitions";
import { watchLateOverride } from "./late-override";
import { watchColumn } from "./redefined-column";
import { checkRedefinition } from "./redefinition";
import { watchUse } from "./unused";

export { warnIfCaught, withdrawError } from "./caught-error";
export { noteReader } from "./unused";

/** Applies the rules to a definition that has just been added. */
export function watchForSlips(definition: Definition): void {
  if (!provides(definition)) return;
  watchLateOverride(definition);
  checkRedefinition(definition);
  watchColumn(definition);
  watchUse(definition);
}
