import { messageOf } from "../../../base/errors/amend";
import { CallSite } from "../../../base/errors/call-site";
import { misuse, requireFunction, requireOptions, requireText, wrongArgument } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { isObject } from "../../../base/objects/type-checks";
import { writeAtomically } from "../../../base/paths/access";
import { shortPath } from "../../../base/paths/display";
import { resolveFromCaller } from "../../../base/paths/resolve";
import { readBytes, requireAllowedSize } from "../../../base/paths/user-files";
import { count, indent, print, printNumber } from "../../../base/text/print";
import { testFile } from "../../../jest/circus";
import { applyMarks } from "../../marks";
import { columnsOf } from "../../row";
import { formatOf } from "../options/formats";
import { FILE_OPTIONS, readOptionsFrom } from "../options/read-options";
import type { FileOptions } from "../options/types";
import { casesIn, type FileCases } from "../where-file";
import { warningOnFormulas } from "./formulas";
import { bytesToPin } from "./serialize";

type Loaded = string | Uint8Array | ArrayBuffer | readonly object[];
type Load = (request: { signal: AbortSignal }) => Loaded | PromiseLike<Loaded>;

/**
 * The options of {@link pinCases}. Those of `where.file` say how the cases must read. Without `fields`,
 * a first download of any text passes as a CSV of one column.
 */
export interface PinOptions extends FileOptions {
  /** For how many milliseconds after the file was last saved nothing is loaded. The default is 0. */
  maxAge?: number;
  /** After how many milliseconds `signal` aborts, and the load counts as failed. The default is 30,000. */
  timeout?: number;
}

const MAX_TIMER_DELAY = 2 ** 31 - 1;

/**
 * Saves cases that live elsewhere, such as a spreadsheet's export, to a file that `where.file` reads.
 * Jest collects tests synchronously, so call it in `globalSetup`. Every worker then sees the same cases.
 *
 * @remarks
 * - A relative path starts at the file that makes the call.
 * - The file is replaced, atomically, only if the result reads as a table. A sign-in page does not.
 * - If anything fails, the old copy stays, and a notice on the console says why.
 * - Commit the file, so that shards and offline runs have it too. The same rows give the same bytes in every release.
 * - A CSV cell that a spreadsheet would run, such as `=1+1`, is saved exactly, with a notice. JSON has no such risk.
 *
 * @param loadCases Gives text or bytes, which are saved as they are, or a list of rows, which is written
 * in the file's format. Pass its `signal` on to `fetch`.
 * @throws If the load fails and there is no usable old copy.
 * @throws If `loadCases` is no function, or `maxAge` or `timeout` is no time.
 *
 * @example
 * ```ts
 * import { pinCases } from "jest-behaves";
 *
 * const download = async () => "sku,price\ntea,2\n"; // In real use, fetch it.
 * await pinCases("pinned/prices.csv", download, { fields: ["sku", "price"], maxAge: 3_600_000 });
 *
 * expect(where.file("pinned/prices.csv").rows).toEqual([{ sku: "tea", price: "2" }]);
 * ```
 */
export async function pinCases(path: string, loadCases: Load, options: PinOptions = {}): Promise<void> {
  const site = new CallSite();
  requireText("pinCases", "the path of a file", path);
  requireFunction("pinCases", "a function that loads the cases", loadCases);
  requireOptions("pinCases", options, ["maxAge", "timeout", ...FILE_OPTIONS]);
  const { maxAge = 0, timeout = 30_000 } = options;
  if (typeof maxAge !== "number" || !(maxAge >= 0)) throw wrongArgument("pinCases", "milliseconds as `maxAge`", maxAge);
  if (typeof timeout !== "number" || !(timeout > 0))
    throw wrongArgument("pinCases", "milliseconds as `timeout`", timeout);
  const readOptions = readOptionsFrom("pinCases", options);
  const file = resolveFromCaller(site, path, testFile);
  const format = readOptions.parseLine ? undefined : formatOf(file, readOptions.format, site);
  const read = (bytes: Buffer): FileCases => {
    const cases = casesIn(file, bytes, readOptions, site);
    return { ...cases, rows: cases.rows.map(applyMarks) };
  };

  const old = usableCopy(file, read, site);
  const age = old ? Date.now() - old.saved.getTime() : Infinity;
  // A file's time can be a little ahead of the clock, but one from next year says nothing of its age.
  if (Math.abs(age) < maxAge) return;
  try {
    const loaded = await loadWithin(timeout, loadCases);
    const bytes = bytesToPin(loaded, format, readOptions);
    requireAllowedSize(file, bytes.length, site);
    const { rows, csv } = read(bytes);
    if (Array.isArray(loaded) && !readOptions.groupKeys && !options.ignore && rows.length < loaded.length)
      throw new Error(`${count(loaded.length - rows.length, "row")} would be lost for being blank. Give each a $name.`);
    if (old && !Array.isArray(loaded)) requireSimilarColumns(columnsOf(rows), old.columns);
    // Writing the same cases again would start watch mode again, for ever.
    if (!old?.bytes.equals(bytes)) {
      writeAtomically(file, bytes);
      const warning = csv && warningOnFormulas(csv, shortPath(file));
      if (warning) console.warn(warning);
    } else if (maxAge > 0) load("node:fs").utimesSync(file, new Date(), new Date());
  } catch (error) {
    const [start, reason] = [`pinCases could not update ${shortPath(file)}`, indent(reasonOf(error))];
    const problem = `${start}, and has no usable copy to fall back on.\n${reason}`;
    if (!old) throw Object.assign(misuse(problem, site), { cause: error });
    console.warn(`${start}, so the tests use the copy of ${old.saved.toISOString()}.\n${reason}`);
  }
}

/** Any text, such as a server's error page, reads as a table of one column. It must not replace a real table. */
function requireSimilarColumns([only, ...others]: string[], oldColumns: string[]): void {
  if (others.length > 0 || oldColumns.length < 2 || oldColumns.includes(only ?? "")) return;
  throw new Error(
    `The result has one column, ${print(only)}, and none of the old ones. If that is meant, delete the old copy.`,
  );
}

function usableCopy(
  file: string,
  read: (bytes: Buffer) => FileCases,
  site: CallSite,
): { bytes: Buffer; columns: string[]; saved: Date } | undefined {
  try {
    const bytes = readBytes(file, site);
    return { bytes, columns: columnsOf(read(bytes).rows), saved: load("node:fs").statSync(file).mtime };
  } catch {
    return undefined;
  }
}

async function loadWithin(timeout: number, loadCases: Load): Promise<unknown> {
  const { setTimeout, clearTimeout } = load("node:timers");
  const request = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise((_, reject) => {
    const giveUp = (): void => {
      reject(new Error(`The load took more than ${printNumber(timeout)} ms. If it needs longer, raise \`timeout\`.`));
      request.abort();
    };
    timer = setTimeout(giveUp, Math.min(timeout, MAX_TIMER_DELAY));
  });
  try {
    return await Promise.race([limit, loadCases({ signal: request.signal })]);
  } finally {
    clearTimeout(timer);
  }
}

/** `fetch` says "fetch failed", and keeps the reason in `cause`. */
function reasonOf(error: unknown): string {
  const cause = isObject(error) && error.cause !== undefined ? messageOf(error.cause) : "";
  return cause === "" ? messageOf(error) : `${messageOf(error)}: ${cause}`;
}
