import { load } from "../../base/modules/load";

/** A `file:line` argument. */
export interface Line {
  /** The absolute path without links, as Jest and stack frames give it. */
  readonly file: string;
  /** The absolute path as it was given, by which a test may know a data file. */
  readonly givenFile: string;
  readonly line: number;
  /** The argument itself, for messages. */
  readonly text: string;
}

export interface Tag {
  readonly name: string;
  readonly isWanted: boolean;
}

/** The full names of the tests of a file that failed, or `"all"` if it failed as a whole. */
export type Failures = readonly string[] | "all";

/** What the command asks of each test file. A test must meet every part. */
export interface Choice {
  /** Any of them, if there are any. */
  readonly lines: readonly Line[];
  /** Test files that a pattern asks for beside the lines. They run whole unless a line chooses in them. */
  readonly wholeFiles: readonly string[];
  /** One of each list. */
  readonly tags: readonly (readonly Tag[])[];
  /** By test file. */
  readonly failed: Readonly<Record<string, Failures>> | undefined;
}

/** What a test file made of the choice. */
export interface Answer {
  readonly file: string;
  readonly chosen: number;
  /** The texts of the lines that declare something there. */
  readonly lines: readonly string[];
  /** All the tags of its tests, if the choice has any. */
  readonly tags: readonly string[];
  /** Failed tests that it no longer declares. */
  readonly gone: readonly string[];
}

/**
 * Names the folder through which the command and its test files talk. The choice cannot travel in
 * Jest's configuration, since each change to that discards the cache of every transformed file.
 */
const VARIABLE = "JEST_BEHAVES_CHOICE";
const CHOICE_FILE = "choice.json";

/** Puts the choice where this process and the workers that it starts will find it. */
export function offer(choice: Choice, parent: string): { answers(): Answer[]; withdraw(): void } {
  const [fs, path, process] = [load("node:fs"), load("node:path"), load("node:process")];
  const folder = (process.env[VARIABLE] = fs.mkdtempSync(path.join(parent, "jest-behaves-run-")));
  const withdraw = (): void => {
    process.off("exit", withdraw);
    fs.rmSync(folder, { recursive: true, force: true });
  };
  process.on("exit", withdraw);
  fs.writeFileSync(path.join(folder, CHOICE_FILE), JSON.stringify(choice));
  return {
    answers: () => fs.readdirSync(folder).flatMap((name) => (name === CHOICE_FILE ? [] : [read(name) as Answer])),
    withdraw,
  };
}

export function offeredChoice(): Choice {
  return read(CHOICE_FILE) as Choice;
}

export function sendAnswer(answer: Answer): void {
  load("node:fs").writeFileSync(inFolder(`${load("node:crypto").randomUUID()}.json`), JSON.stringify(answer));
}

function read(name: string): unknown {
  return JSON.parse(load("node:fs").readFileSync(inFolder(name), "utf8"));
}

function inFolder(name: string): string {
  return load("node:path").join(load("node:process").env[VARIABLE] as string, name);
}
