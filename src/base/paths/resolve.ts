import type { CallSite } from "../errors/call-site";
import { misuse } from "../errors/misuse";
import { load } from "../modules/load";
import { print } from "../text/print";

/**
 * The absolute form of a path that a user gave. A relative one starts at the file that makes the call or,
 * if the stack does not show that, at the test file.
 */
export function resolveFromCaller(site: CallSite, given: string, testFile: () => string): string {
  const path = load("node:path");
  if (path.isAbsolute(given)) return path.resolve(given);
  const caller = site.position?.file ?? testFile();
  if (caller) return path.resolve(path.dirname(caller), given);
  throw misuse(`The stack does not show which file asks for ${print(given)}. Give an absolute path.`, site);
}

/** A function that gives `path` as it is, and with its symbolic links followed. It asks the disk only once. */
export function pathAliasesOf(path: string): () => readonly string[] {
  let spellings: string[] | undefined;
  return () => (spellings ??= [path, load("node:fs").existsSync(path) ? load("node:fs").realpathSync(path) : path]);
}
