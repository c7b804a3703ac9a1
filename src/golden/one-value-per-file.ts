import { misuse } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { shortPath } from "../base/paths/display";
import { print } from "../base/text/print";
import { fullNameOf } from "../jest/circus";
import { currentAttempt, type Attempt } from "../jest/lifecycle";
import { comparable, type Content } from "./content";

interface Comparison {
  readonly content: Content;
  readonly attempt: Attempt | undefined;
}

const comparisons = sharedState("golden comparisons", () => new Map<string, Comparison[]>());

/** Throws if the file was compared with another value. Under `jest -u` each would replace the other, and both would pass. */
export function requireOneValue(file: string, content: Content): void {
  const attempt = currentAttempt();
  const isFromFailedTry = (other: Comparison): boolean =>
    other.attempt !== attempt && other.attempt?.test === attempt?.test;
  const earlier = getOrCreate(comparisons, file, () => []).filter((other) => !isFromFailedTry(other));
  const rival = earlier.find((other) => !agree(other.content, content));
  if (rival) {
    const first = rival.attempt ? `the test ${print(fullNameOf(rival.attempt.test))}` : "a hook";
    throw misuse(
      `The golden file ${shortPath(file)} got a different value in ${first}, and it can hold only one. ` +
        "Give each value its own path, or each test its own title.",
    );
  }
  const addsToThem = earlier.every((other) => content.isExact && !other.content.isExact);
  comparisons.set(file, addsToThem ? [...earlier, { content, attempt }] : earlier);
}

function agree(one: Content, other: Content): boolean {
  const looser = one.isExact ? other : one;
  return comparable(one.bytes, looser).equals(comparable(other.bytes, looser));
}

/** Whether anything in this test file has been compared with `file`. */
export function wasCompared(file: string): boolean {
  return comparisons.has(file);
}
