// Compares a value with its golden file, and follows Jest's flags: `-u` writes the golden file, a plain run
// leaves a received file for review, and `--ci` writes nothing.
import { messageOf } from "../base/errors/amend";
import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { sharedState } from "../base/modules/state";
import { readIfPresent, writeAtomically } from "../base/paths/access";
import { shortPath } from "../base/paths/display";
import { receivedFileFor } from "../base/paths/received";
import { oneLine } from "../base/text/print";
import { printNotice } from "../failures/notice";
import { snapshotUpdateMode } from "../jest/snapshots";
import { comparable, type Content } from "./content";
import { describeDifference, describeNew } from "./difference";
import { NAME } from "./options";

const reported = sharedState("incomplete golden files", () => new Set<string>());

/** Gives nothing for a match, and for a mismatch a function that words it. */
export function review(
  file: string,
  stored: Buffer | undefined,
  content: Content,
  mayApprove: boolean,
): (() => string) | undefined {
  const allowed = snapshotUpdateMode();
  const mode = allowed === "all" && !mayApprove ? "new" : allowed;
  const [golden, received] = [stored && comparable(stored, content), comparable(content.bytes, content)];
  const { problem } = content;
  const match = golden && (!problem && golden.equals(received) ? { isComplete: true } : earlierMatch(golden, content));
  if (problem && !match) throw misuse(`${NAME} cannot store the value: ${problem}`);
  if (match || mode === "all") {
    if (!match?.isComplete) {
      if (mode === "all" && !problem) approve(file, content);
      else reportIncomplete(file, content);
    }
    if (mode !== "none") discard(receivedFileFor(file));
    return undefined;
  }
  const advice = mode === "none" ? "If the value is right, approve it with `jest -u`." : leaveForReview(file, content);
  // As a mere mismatch, a missing file would pass inside a negated matcher or equality.
  if (!golden)
    throw misuse(
      `The golden file ${shortPath(file)} does not exist yet. ${describeNew(received, content)}\n\n${advice}`,
    );
  return () =>
    `Expected the value to match the golden file ${shortPath(file)}, but ${describeDifference(golden, received, content)}\n\n${advice}`;
}

function earlierMatch(golden: Buffer, content: Content): { isComplete: boolean } | undefined {
  for (const earlier of content.earlier?.() ?? [])
    if (golden.equals(comparable(earlier.bytes, content))) return earlier;
  return undefined;
}

function reportIncomplete(file: string, { problem }: Content): void {
  if (reported.has(file)) return;
  reported.add(file);
  const why = problem
    ? `${problem} Then upgrade the file with \`jest -u\`.`
    : "it holds an earlier printing of its value, in which a change may go unseen. Upgrade it with `jest -u`.";
  printNotice(`The golden file ${oneLine(shortPath(file))} is incomplete: ${why}`);
}

function approve(file: string, { bytes }: Content): void {
  try {
    writeAtomically(file, bytes);
  } catch (error) {
    throw misuse(`${NAME} cannot write ${shortPath(file)} (${messageOf(error)}). Check that its folder is writable.`);
  }
}

function leaveForReview(golden: string, { bytes }: Content): string {
  const file = receivedFileFor(golden);
  try {
    // Writing the same bytes again would start watch mode again, for ever.
    if (!readIfPresent(NAME, file)?.equals(bytes)) writeAtomically(file, bytes);
    return `Review ${shortPath(file)}. If it is right, approve it with \`jest -u\`.`;
  } catch (error) {
    return `The value could not be saved for review: ${messageOf(error)}`;
  }
}

function discard(file: string): void {
  try {
    load("node:fs").unlinkSync(file);
  } catch {
    // Mostly there is none, and one that cannot be removed is no reason to fail.
  }
}
