// The file in Jest's cache folder that tells `--failed` what to rerun. Each project has one.
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../../base/errors/amend";
import { isList, isRecord } from "../../base/objects/type-checks";
import { isMissingFile, writeAtomically } from "../../base/paths/access";
import { print } from "../../base/text/print";
import type { ProjectConfig } from "../../jest/process";
import type { FailuresByFile } from "../choosing/choice";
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
  try {
    record = JSON.parse(fs.readFileSync(file, "utf8"));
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
  return failed as FailuresByFile;
}

function isFailures(value: unknown): boolean {
  return value === "all" || (isList(value) && value.every((name) => typeof name === "string"));
}

/** A cache that cannot be written does not fail the tests. */
export function writeRecord(project: ProjectConfig, failed: FailuresByFile): void {
  try {
    writeAtomically(recordFile(project), JSON.stringify({ version: VERSION, failed }));
  } catch (error) {
    say(`This run is not on record for --failed: ${messageOf(error)}`);
  }
}
