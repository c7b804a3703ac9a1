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
 * Adapts one inclusion of a shared group. Pass it as the last argument: its block runs after the group's body,
 * in the same `describe`.
 *
 * @example
 * ```ts
 * const aPager = sharedExamples("a pager", () => {
 *   const pageSize = given("pageSize", () => 10);
 *
 *   it("has a page size", () => expect(pageSize()).toBeGreaterThan(0));
 * });
 *
 * itBehavesLike(
 *   aPager,
 *   customize("with large pages", () => {
 *     const pageSize = given("pageSize", () => 50);
 *
 *     it("uses that size", () => expect(pageSize()).toBe(50));
 *   }),
 * );
 * ```
 *
 * @remarks
 * The block's lazy values win over the group's, and its hooks and tests come last. It may be neither `async` nor a generator.
 * A label before the block ends the title, as in `behaves like a pager with large pages`.
 *
 * A customisation that a test file makes and never passes to an inclusion fails that file.
 *
 * @throws If the block is no function, or the label is blank.
 * @throws From the inclusion, if it is not the last argument.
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
