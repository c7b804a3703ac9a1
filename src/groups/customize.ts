import { CallSite } from "../base/errors/call-site";
import { misuse, requireFunction, requireText } from "../base/errors/misuse";
import { sharedKey } from "../base/modules/state";
import { isObject } from "../base/objects/type-checks";
import { failFile, testFile } from "../jest/circus";
import { afterCollection } from "../jest/lifecycle";
import type { Customization } from "./types";

/** What a `Customization` holds. */
export interface CustomBlock {
  readonly label: string | undefined;
  readonly block: () => unknown;
  isUsed: boolean;
}

const CUSTOM_BLOCK = Symbol.for(sharedKey("customization"));

/**
 * As the last argument of an inclusion, runs `block` after the group's body and in the same
 * `describe`: its lazy values win, and its hooks and tests come last. A label ends the title.
 */
export function customize(block: () => void): Customization;
export function customize(label: string, block: () => void): Customization;
export function customize(...args: [() => void] | [string, () => void]): Customization {
  const [label, block] = args.length === 2 ? args : [undefined, args[0]];
  if (args.length === 2) requireText("customize", "a label before its block", label);
  requireFunction("customize", "a function as its last argument", block);
  const custom: CustomBlock = { label, block, isUsed: false };
  const site = new CallSite();
  afterCollection(() => {
    // A module may export customisations for other test files.
    if (custom.isUsed || site.position?.file !== testFile()) return;
    const problem = "This customize(...) was never used, so its block did not run.";
    failFile(misuse(`${problem} Pass it to an inclusion, as the last argument.`, site));
  });
  return { [CUSTOM_BLOCK]: custom } as unknown as Customization;
}

export function customBlockOf(argument: unknown): CustomBlock | undefined {
  return isObject(argument) && CUSTOM_BLOCK in argument ? (argument[CUSTOM_BLOCK] as CustomBlock) : undefined;
}
