import fs from "node:fs";
import path from "node:path";
import { Project } from "./project";

const { folder } = new Project();

/** Writes a file, as it is, into a folder of its own, and returns its absolute path. */
export function fileWith(name: string, content?: string | Uint8Array) {
  const file = path.join(fs.mkdtempSync(path.join(folder, "f")), name);
  if (content !== undefined) fs.writeFileSync(file, content);
  return file;
}

/** Takes the folders that `fileWith` makes out of a message. */
export function withoutFolders(message: string) {
  return message.replace(new RegExp(`[^\\s'"(]*${path.basename(folder)}/f\\w+/`, "g"), "");
}
