import { misuse } from "../errors/misuse";
import { load } from "../platform/load";

/** The error for an internal of Jest's that is missing, or has stayed silent. */
export function changedJest(internal: string): Error {
  return misuse(
    `jest-behaves relies on ${internal}, which does not work as expected in Jest ${load("jest/package.json").version}. ` +
      "Use a version of Jest that this release supports, or upgrade jest-behaves.",
  );
}
