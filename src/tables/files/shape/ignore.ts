import { ignoreRejection, isThenable } from "../../../base/async/eventually";
import { messageOf } from "../../../base/errors/amend";
import { cut } from "../../../base/text/print";
import type { Settings } from "../options/settings";

/** Asks the user's `ignore`. `refusal` makes an error at the entry's line. */
export function isIgnored(
  ignore: NonNullable<Settings["ignore"]>,
  entry: unknown,
  key: string | number,
  refusal: (problem: string) => Error,
): boolean {
  let answer: unknown;
  try {
    answer = ignore(entry, key);
  } catch (error) {
    throw Object.assign(refusal(`\`ignore\` failed on this entry: ${cut(messageOf(error), 500)}`), { cause: error });
  }
  if (!isThenable(answer)) return !!answer;
  ignoreRejection(answer);
  throw refusal("`ignore` returned a promise, but Jest collects tests synchronously. Remove `async`.");
}
