import { misuse, requireOptions, requireText, wrongArgument } from "../base/errors/misuse";
import { isList, isRecord, typeTagOf } from "../base/objects/type-checks";

/** The options of `toMatchGoldenFile`. */
export interface GoldenOptions {
  /**
   * Takes out what differs from run to run, before the text is compared or stored. It is a function that returns
   * the new text, or a list of pairs for `String.prototype.replace`. It cannot be used on bytes.
   */
  scrub?: ((text: string) => string) | readonly (readonly [pattern: RegExp, replacement: string])[];
  /**
   * Makes a byte-order mark and CRLF count. Tell git to leave such files alone, with `-text` in `.gitattributes`.
   *
   * @defaultValue `false`
   */
  exact?: boolean;
}

export type GoldenArguments =
  [path: string, options?: GoldenOptions] | [options?: GoldenOptions] | [path: undefined, options: GoldenOptions];

export const NAME = "toMatchGoldenFile";

export function readArguments(args: readonly unknown[]): { path: string | undefined; options: GoldenOptions } {
  const [path, options = {}, ...extra] = isRecord(args[0]) ? [undefined, ...args] : args;
  if (extra.length > 0)
    throw misuse(`${NAME} takes a path and then one object of options. Remove the other arguments.`);
  if (path !== undefined) requireText(NAME, "the path of a file", path);
  requireOptions(NAME, options, ["scrub", "exact"]);
  const { scrub, exact = false } = options as Record<string, unknown>;
  if (typeof exact !== "boolean") throw wrongArgument(NAME, "true or false as `exact`", exact);
  if (scrub !== undefined && typeof scrub !== "function" && !(isList(scrub) && [...scrub].every(isReplacement))) {
    throw wrongArgument(NAME, "a function or a list of [RegExp, text] as `scrub`", scrub, 'Write [[/\\d+/g, "<n>"]].');
  }
  return { path, options: options as GoldenOptions };
}

function isReplacement(pair: unknown): boolean {
  return isList(pair) && pair.length === 2 && typeTagOf(pair[0]) === "RegExp" && typeof pair[1] === "string";
}
