import { messageOf } from "../errors/amend";
import { misuse } from "../errors/misuse";
import { load } from "../modules/load";
import { shortPath } from "./display";

/** Replaces `file` in one step, so that a write which is cut short leaves the old content. It keeps its permissions. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const [fs, path] = [load("node:fs"), load("node:path")];
  // A rename would replace a symbolic link, and leave the file that it points to as it was.
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.${load("node:crypto").randomUUID()}.tmp`);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
    fs.writeFileSync(draft, content, { flush: true, mode });
    // The umask has cleared some of those bits.
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Whether a file operation failed because nothing is at that path. */
export function isMissingFile(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === "ENOENT";
}

/** A file's bytes, or nothing if it does not exist. One that exists and cannot be read is an error. */
export function readIfPresent(owner: string, file: string): Buffer | undefined {
  try {
    return load("node:fs").readFileSync(file);
  } catch (error) {
    if (isMissingFile(error)) return undefined;
    throw misuse(`${owner} cannot read ${shortPath(file)} (${messageOf(error)}). Check that it is a readable file.`);
  }
}
