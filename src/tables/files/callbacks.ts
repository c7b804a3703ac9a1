import { messageOf } from "../../base/errors/amend";
import { cut } from "../../base/text/print";
import { discardIfPromise, SYNC_ONLY } from "../promises";

/** Calls a function from the user's options. If it throws, `errorFor` turns that into an error at the entry's line. */
export function callOption(call: () => unknown, failure: string, errorFor: (problem: string) => Error): unknown {
  try {
    return call();
  } catch (error) {
    throw Object.assign(errorFor(`${failure}: ${cut(messageOf(error), 500)}`), { cause: error });
  }
}

/** Runs a call of the option `ignore`. */
export function isIgnored(callIgnore: () => unknown, errorFor: (problem: string) => Error): boolean {
  const answer = callOption(callIgnore, "`ignore` failed on this entry", errorFor);
  if (discardIfPromise(answer)) throw errorFor(`\`ignore\` returned a promise, ${SYNC_ONLY} Remove \`async\`.`);
  return !!answer;
}
