// Jest's results have no place for the reason why a test was skipped, and test files may run in other processes.
// So each appends its reasons to a file in a folder that the command names, and the command reads them afterwards.
import { placeOf } from "../base/errors/frames";
import { load } from "../base/modules/load";
import { getOrCreate } from "../base/modules/state";
import { count, oneLine } from "../base/text/print";
import type { Mark } from "../jest/lifecycle";

const FOLDER = "JEST_BEHAVES_REASONS";

const HEADINGS: Record<Mark["kind"], string> = { skip: "Skipped:", failing: "Failing as expected:" };

interface Entry {
  readonly testFile: string;
  readonly kind: Mark["kind"];
  readonly reason: string;
  readonly place: string;
  readonly tests: number;
}

/** In a test file that the command runs: logs the reasons of `marks`, which has one mark for each test. */
export function logReasons(testFile: string, marks: readonly Mark[]): void {
  const { env, pid } = load("node:process");
  const [fs, folder] = [load("node:fs"), env[FOLDER]];
  if (!folder || !fs.existsSync(folder)) return;
  const counts = new Map<Mark, number>();
  for (const mark of marks) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  const lines = Array.from(counts, ([{ kind, reason, site }, tests]) => {
    if (reason === undefined) return "";
    return `${JSON.stringify({ testFile, kind, reason, place: placeOf(site?.userPosition), tests } satisfies Entry)}\n`;
  });
  fs.appendFileSync(load("node:path").join(folder, `${pid}.jsonl`), lines.join(""));
}

/**
 * In the command, before Jest starts: makes test files log their reasons inside `parent`. The function that it
 * returns empties the log, and sums up what the given test files wrote. A test may start a Jest of its own.
 */
export function collectReasons(parent: string): (testFiles: readonly string[]) => string {
  const folder = load("node:fs").mkdtempSync(load("node:path").join(parent, "reasons-"));
  load("node:process").env[FOLDER] = folder;
  return (testFiles) => {
    const wanted = new Set(testFiles);
    return summarize(takeEntries(folder).filter(({ testFile }) => wanted.has(testFile)));
  };
}

function takeEntries(folder: string): Entry[] {
  const fs = load("node:fs");
  return fs.readdirSync(folder).flatMap((name) => {
    const file = load("node:path").join(folder, name);
    // What follows the last line break is nothing, or half a line from a worker that was stopped.
    const lines = fs.readFileSync(file, "utf8").split("\n").slice(0, -1);
    fs.rmSync(file);
    return lines.map((line) => JSON.parse(line) as Entry);
  });
}

function summarize(entries: readonly Entry[]): string {
  if (entries.length === 0) return "";
  const totals = new Map<string, Omit<Entry, "tests"> & { tests: number }>();
  for (const entry of entries) {
    const key = JSON.stringify([entry.kind, entry.place, entry.reason]);
    getOrCreate(totals, key, () => ({ ...entry, tests: 0 })).tests += entry.tests;
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  const sorted = [...totals.values()].sort((a, b) => compare(a.place, b.place) || compare(a.reason, b.reason));
  const sections = Object.entries(HEADINGS).map(([kind, heading]) => {
    const own = sorted.filter((each) => each.kind === kind);
    const lines = own.map(({ reason, tests, place }) => oneLine(`  ${reason} (${count(tests, "test")}, ${place})`));
    return lines.length > 0 ? [heading, ...lines].join("\n") : "";
  });
  return sections.filter(Boolean).join("\n\n");
}
