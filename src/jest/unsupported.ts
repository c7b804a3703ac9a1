import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";

export function jestVersion(): string {
  try {
    return load("jest/package.json").version;
  } catch {
    return "of an unknown version";
  }
}

/**
 * The error for an internal of Jest's that is missing, or has stayed silent.
 *
 * @param likelierCause What the user may have done instead, and its cure.
 */
export function unsupportedJest(internal: string, likelierCause?: string): Error {
  const problem =
    `jest-behaves relies on ${internal}, which does not work as expected in Jest ${jestVersion()}. ` +
    "Use a version of Jest that this release supports, or upgrade jest-behaves.";
  return misuse(likelierCause ? `${likelierCause}\nIf that is not it: ${problem}` : problem);
}
