import { stripVTControlCharacters } from "node:util";

/** The message of the error that `work` throws, without colours. */
export function messageFrom(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  throw new Error("Nothing was thrown.");
}

/** The same for async work. */
export async function rejectionFrom(work: () => unknown): Promise<string> {
  try {
    await work();
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  throw new Error("Nothing was rejected.");
}

/** The source lines that the code frames in Jest's output point at, as `3 | code`. */
export function framedLines(printed: string): string[] {
  return Array.from(printed.matchAll(/^ *> +(\d+) \| *(.*)$/gm), ([, line, code]) => `${line} | ${code}`);
}
