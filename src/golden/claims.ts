import { misuse } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { shortPath } from "../base/paths/display";
import { print } from "../base/text/print";
import { titlesOf } from "../jest/circus";
import { currentAttempt, type Attempt } from "../jest/lifecycle";
import { comparable, type Content } from "./content";

interface Claim {
  readonly content: Content;
  readonly attempt: Attempt | undefined;
}

const claims = sharedState("golden claims", () => new Map<string, Claim[]>());

/** Refuses a second value for a file. Under `jest -u` each would replace the other, and both would pass. */
export function claim(file: string, content: Content): void {
  const attempt = currentAttempt();
  const isFromFailedTry = (other: Claim): boolean => other.attempt !== attempt && other.attempt?.test === attempt?.test;
  const earlier = getOrCreate(claims, file, () => []).filter((other) => !isFromFailedTry(other));
  const rival = earlier.find((other) => !agree(other.content, content));
  if (rival) {
    const first = rival.attempt ? `the test ${print(titlesOf(rival.attempt.test).join(" "))}` : "a hook";
    throw misuse(
      `The golden file ${shortPath(file)} got a different value in ${first}, and it can hold only one. ` +
        "Give each value its own path, or each test its own title.",
    );
  }
  const isNews = earlier.every((other) => content.isExact && !other.content.isExact);
  claims.set(file, isNews ? [...earlier, { content, attempt }] : earlier);
}

function agree(one: Content, other: Content): boolean {
  const looser = one.isExact ? other : one;
  return comparable(one.bytes, looser).equals(comparable(other.bytes, looser));
}

/** Whether anything in this test file has been compared with `file`. */
export function isClaimed(file: string): boolean {
  return claims.has(file);
}
