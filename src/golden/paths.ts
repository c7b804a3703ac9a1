import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { sharedState } from "../base/modules/state";
import { isReceivedFile } from "../base/paths/received";
import { print } from "../base/text/print";
import { testFile, titlesOf } from "../jest/circus";
import { currentAttempt, type Attempt } from "../jest/lifecycle";
import { generatedFolderOf } from "./folder";
import { NAME } from "./options";

// Users commit the files, so the rule for their names never changes.
const LONGEST_WORDS = 50;
const DIGEST_LENGTH = 8;

const namesGiven = sharedState("golden names", () => new WeakMap<Attempt, number>());

/** The absolute path of the golden file. Each call without `given` takes the test's next name. */
export function goldenPath(given: string | undefined, isBytes: boolean): string {
  const path = load("node:path");
  if (given === undefined) return path.join(generatedFolderOf(testFile()), `${nextName()}.${isBytes ? "bin" : "txt"}`);
  if (isReceivedFile(path.basename(given))) {
    throw misuse(
      `${NAME} cannot use ${print(given)}, a name for output that awaits review. Take ".received" out of it.`,
    );
  }
  if (/[\\/]$/.test(given)) throw misuse(`${NAME} needs the path of a file, but ${print(given)} is that of a folder.`);
  return path.resolve(path.dirname(testFile()), given);
}

/** Whether a file's name follows the rule for generated ones. */
export function isGeneratedName(name: string): boolean {
  return /^([a-z0-9]+-)*[0-9a-f]{8}(-\d+)?\.(txt|bin)$/.test(name);
}

function nextName(): string {
  const attempt = currentAttempt();
  if (!attempt) throw misuse(`${NAME} was called outside a test, so no title can name its file. Give it a path.`);
  const number = (namesGiven.get(attempt) ?? 0) + 1;
  namesGiven.set(attempt, number);
  const titles = titlesOf(attempt.test);
  const digest = load("node:crypto").createHash("sha256").update(JSON.stringify(titles)).digest("hex");
  return [lastWordsOf(titles), digest.slice(0, DIGEST_LENGTH), number > 1 && number].filter(Boolean).join("-");
}

/** The end of a title tells a test from its neighbours better than the start does. */
function lastWordsOf(titles: string[]): string {
  const plain = titles
    .join(" ")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "");
  const words = (plain.match(/[A-Za-z0-9]+/g) ?? []).join("-").toLowerCase();
  return words.length <= LONGEST_WORDS ? words : words.slice(-LONGEST_WORDS - 1).replace(/^[^-]*-|^./, "");
}
