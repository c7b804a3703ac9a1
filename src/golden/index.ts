import { readIfPresent } from "../base/paths/access";
import { print } from "../base/text/print";
import { requireRunner } from "../jest/circus";
import { throwIfTimedOut } from "../jest/lifecycle";
import { requireOneValue } from "./one-value-per-file";
import { contentOf, isBytes, whyNotStorable } from "./content";
import { NAME, readArguments } from "./options";
import { goldenPath } from "./paths";
import { review } from "./review";
import { reportUnusedGoldenFiles } from "./unused";

export type { GoldenArguments, GoldenOptions } from "./options";

/** The file that the arguments of `toMatchGoldenFile` stand for. */
export interface GoldenFile {
  /** Words that follow "match". */
  readonly name: string;
  whyNotStorable(received: unknown): string | undefined;
  /** Compares, and writes what Jest's flags allow. A mismatch gives a function that words it. */
  compare(received: unknown, mayApprove: boolean): (() => string) | undefined;
}

export function goldenFile(args: readonly unknown[]): GoldenFile {
  requireRunner(NAME);
  const { path, options } = readArguments(args);
  return {
    name: path === undefined ? "its golden file" : `the golden file ${print(path)}`,
    whyNotStorable: (received) => whyNotStorable(received, options),
    compare(received, mayApprove) {
      throwIfTimedOut("A golden comparison");
      reportUnusedGoldenFiles();
      const file = goldenPath(path, isBytes(received));
      const stored = readIfPresent(NAME, file);
      const content = contentOf(received, options, stored?.length ?? 0);
      requireOneValue(file, content);
      return review(file, stored, content, mayApprove);
    },
  };
}
