import { requireFunction, requireText } from "../errors/misuse";
import { isObject } from "../platform/kinds";
import type { Customization } from "./types";

export interface CustomBlock {
  readonly label: string | undefined;
  readonly block: () => unknown;
}

const CUSTOM_BLOCK = Symbol.for("jest-behaves.customization");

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
  return { [CUSTOM_BLOCK]: { label, block } satisfies CustomBlock } as unknown as Customization;
}

export function customBlockOf(argument: unknown): CustomBlock | undefined {
  return isObject(argument) && CUSTOM_BLOCK in argument ? (argument[CUSTOM_BLOCK] as CustomBlock) : undefined;
}
