import { isRecord, typeTagOf } from "../objects/type-checks";
import { count, print } from "../text/print";
import { didYouMean } from "../text/suggest";
import { quoteAll } from "../text/words";
import { CallSite } from "./call-site";
import { errorWithFrames, frameAt, type Position } from "./frames";

/** An error about a mistake in how the library was called. Its stack starts at the user's line. */
export function misuse(message: string, site: CallSite = new CallSite()): Error {
  return errorWithFrames(message, site.frames);
}

/** An error whose code frame is a line of some file, such as a data file. */
export function misuseAt(position: Position, message: string, site: CallSite = new CallSite()): Error {
  return errorWithFrames(message, [frameAt(position), ...site.frames]);
}

/** The error for an argument of the wrong kind. */
export function wrongArgument(owner: string, wanted: string, got: unknown, advice = ""): Error {
  return misuse(`${owner} needs ${wanted}, but got ${print(got)}.${advice && ` ${advice}`}`);
}

/** Throws `<owner> needs <wanted>, but got <value>.`, and then any `advice`, unless `value` is a function. */
export function requireFunction(owner: string, wanted: string, value: unknown, advice?: string): void {
  if (typeof value !== "function") throw wrongArgument(owner, wanted, value, advice);
}

export function requireText(owner: string, wanted: string, value: unknown, advice?: string): asserts value is string {
  if (typeof value !== "string" || value.trim() === "") throw wrongArgument(owner, wanted, value, advice);
}

export function requireTimeout(owner: string, value: unknown): asserts value is number | undefined {
  if (value === undefined || (typeof value === "number" && value > 0)) return;
  throw wrongArgument(owner, "milliseconds as its timeout", value);
}

/** Throws for an options object with a key that nothing would read. */
export function requireOptions(owner: string, options: unknown, known: readonly string[], noun = "option"): void {
  if (!isRecord(options)) throw wrongArgument(owner, `an object of ${noun}s`, options);
  for (const key in options) {
    if (known.includes(key)) continue;
    const advice = didYouMean(key, known) || ` Use ${quoteAll(known)}.`;
    throw misuse(`${owner} has no ${noun} ${print(key)}.${advice}`);
  }
}

/** Throws for surplus arguments, which nothing would read. */
export function requireAtMost(owner: string, most: number, args: readonly unknown[], advice: string): void {
  if (args.length > most) throw misuse(`${owner} takes ${count(most, "argument")}, but got ${args.length}. ${advice}`);
}

/** Calling a generator function runs none of its body. */
export function requireNonGenerator(owner: string, body: unknown): void {
  if (!typeTagOf(body).endsWith("GeneratorFunction")) return;
  throw misuse(`${owner} is a generator, whose body would never run. Remove its \`*\`.`);
}
