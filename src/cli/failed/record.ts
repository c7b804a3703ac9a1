// The file in Jest's cache folder that tells `--failed` what to rerun. Each project has one.
// Its first line lists what is unproved. A run appends a line as each test file ends, so the record
// stays true if the process is killed, and merges the lines into one when it is over.
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../../base/errors/amend";
import { isList, isRecord } from "../../base/objects/type-checks";
import { isMissingFile, writeAtomically } from "../../base/paths/access";
import { print } from "../../base/text/print";
import type { ProjectConfig } from "../../jest/process";
import type { Failures, FailuresByFile } from "../choosing/choice";
import { UsageError, say } from "../messages";

const VERSION = 1;

function recordFile({ cacheDirectory, id }: ProjectConfig): string {
  return path.join(cacheDirectory, `jest-behaves-failed-${id.replace(/\W/g, "-")}.json`);
}

/** Gives nothing if the command has not run since the cache was cleared. */
export function readRecord(project: ProjectConfig): FailuresByFile | undefined {
  const file = recordFile(project);
  const unusable = (reason: string): Error =>
    new UsageError(`The record of failed tests, ${file}, ${reason}. Run jest-behaves without --failed to replace it.`);
  let record: unknown;
  let updates: string[];
  try {
    const [first = "", ...rest] = fs.readFileSync(file, "utf8").split("\n");
    [record, updates] = [JSON.parse(first) as unknown, rest];
  } catch (error) {
    if (isMissingFile(error)) return undefined;
    throw unusable(error instanceof SyntaxError ? "is corrupt" : `cannot be read (${messageOf(error)})`);
  }
  const { version, failed } = Object(record) as Record<string, unknown>;
  if (version !== undefined && version !== VERSION) {
    throw unusable(`is from another version of jest-behaves (its format is ${print(version)}, not ${VERSION})`);
  }
  if (version === undefined || !isRecord(failed) || !Object.values(failed).every(isFailures))
    throw unusable("is corrupt");
  const latest = new Map([...Object.entries(failed as FailuresByFile), ...updates.flatMap(readUpdate)]);
  return Object.fromEntries([...latest].filter(([, failures]) => failures.length > 0));
}

/** A line that was cut short counts for nothing, which leaves its file unproved. */
function readUpdate(line: string): [string, Failures][] {
  try {
    const [file, failures] = JSON.parse(line) as unknown[];
    return typeof file === "string" && isFailures(failures) ? [[file, failures]] : [];
  } catch {
    return [];
  }
}

function isFailures(value: unknown): value is Failures {
  return value === "all" || (isList(value) && value.every((name) => typeof name === "string"));
}

/** Replaces the record. Without `failed`, removes it. */
export function writeRecord(project: ProjectConfig, failed: FailuresByFile | undefined): void {
  const file = recordFile(project);
  tryToRecord(() => {
    if (failed) writeAtomically(file, JSON.stringify({ version: VERSION, failed }));
    else fs.rmSync(file, { force: true });
  });
}

/** Replaces what the record says of one test file. */
export function updateRecord(project: ProjectConfig, file: string, failures: Failures): void {
  tryToRecord(() => {
    // Without its first line a record is corrupt, so this must not create one.
    const descriptor = fs.openSync(recordFile(project), fs.constants.O_WRONLY | fs.constants.O_APPEND);
    try {
      fs.writeFileSync(descriptor, `\n${JSON.stringify([file, failures])}`);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

let hasWarned = false;

/** A cache that cannot be written does not fail the tests. */
function tryToRecord(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!hasWarned) say(`This run is not on record for --failed: ${messageOf(error)}`);
    hasWarned = true;
  }
}
