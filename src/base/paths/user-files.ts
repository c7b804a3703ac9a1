import { messageOf } from "../errors/amend";
import type { CallSite } from "../errors/call-site";
import { misuse } from "../errors/misuse";
import { load } from "../modules/load";
import { printNumber } from "../text/print";
import { didYouMean } from "../text/suggest";
import { isMissingFile } from "./access";
import { shortPath } from "./display";

const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** The bytes of a file that the user named. It must exist, and be within the size limit. */
export function readBytes(path: string, site: CallSite): Buffer {
  const fs = load("node:fs");
  const stats = withReadErrors(path, site, () => fs.statSync(path));
  if (!stats.isFile()) {
    const kind = stats.isDirectory() ? "a folder, not a file. For its entries, use where.folder" : "no regular file";
    throw misuse(`${shortPath(path)} is ${kind}.`, site);
  }
  requireAllowedSize(path, stats.size, site);
  return withReadErrors(path, site, () => fs.readFileSync(path));
}

export function requireAllowedSize(path: string, size: number, site: CallSite): void {
  if (size <= MAX_FILE_BYTES) return;
  const limit = `${MAX_FILE_BYTES / 2 ** 20} MiB`;
  throw misuse(`${shortPath(path)} has ${printNumber(size)} bytes, and the limit is ${limit}. Split it.`, site);
}

/** Runs `read`, and turns its failure into an error that names the path and the way out. */
export function withReadErrors<Result>(path: string, site: CallSite, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!isMissingFile(error)) throw misuse(`${shortPath(path)} cannot be read: ${messageOf(error)}`, site);
    const advice = nearestNeighbour(path) || " A relative path starts at the file that makes the call.";
    throw misuse(`${shortPath(path)} does not exist.${advice}`, site);
  }
}

function nearestNeighbour(missing: string): string {
  const { dir, base } = load("node:path").parse(missing);
  try {
    const others = new Set(load("node:fs").readdirSync(dir));
    others.delete(base);
    return didYouMean(base, others, 2);
  } catch {
    return "";
  }
}
