import { print } from "../base/text/print";
import { requireOneValue } from "./one-value-per-file";
import { contentOf, whyNotStorable } from "./content";
import { readArguments } from "./options";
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
  const { path, options } = readArguments(args);
  return {
    name: path === undefined ? "its golden file" : `the golden file ${print(path)}`,
    whyNotStorable: (received) => whyNotStorable(received, options),
    compare(received, mayApprove) {
      reportUnusedGoldenFiles();
      const content = contentOf(received, options);
      const file = goldenPath(path, content);
      requireOneValue(file, content);
      return review(file, content, mayApprove);
    },
  };
}
