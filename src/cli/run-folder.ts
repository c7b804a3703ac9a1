import fs from "node:fs";
import path from "node:path";

/** Gives `work` a new folder in `parent`, and removes it afterwards, also if Jest exits in the meantime. */
export async function withRunFolder<Result>(
  parent: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.mkdtempSync(path.join(parent, "jest-behaves-run-"));
  const remove = (): void => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  process.on("exit", remove);
  try {
    return await work(folder);
  } finally {
    process.off("exit", remove);
    remove();
  }
}
