// Reads and writes the lines of a stack. Jest shows the code around the first frame that is outside
// node_modules, so the order of frames decides which line the user sees.
import { load } from "../modules/load";
import { sharedState } from "../modules/state";
import { shortPath } from "../paths/display";

export interface Position {
  file: string;
  line: number;
  column: number;
}

const FRAME = /^\s*at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

/** Where each loaded copy of the library keeps its bundles. */
const libraryFolders = sharedState("library folders", () => new Set<string>());
libraryFolders.add(__dirname + (__dirname.startsWith("/") ? "/" : "\\"));

export function positionOf(frame: string): Position | undefined {
  const [file, line, column] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? [];
  if (file === undefined) return undefined;
  // doctest names an example's code as its file's URL, under a scheme of its own.
  const url = file.replace(/^example:/, "file://");
  const path = url.startsWith("file://") ? load("node:url").fileURLToPath(url) : file;
  return { file: path, line: Number(line), column: Number(column) };
}

export function frameAt({ file, line, column }: Position, label?: string): string {
  const place = `${file}:${line}:${column}`;
  return `    at ${label === undefined ? place : `${label} (${place})`}`;
}

export function errorWithFrames(message: string, frames: string[]): Error {
  return Object.assign(new Error(message), { stack: [`Error: ${message}`, ...frames].join("\n") });
}

/** `file:line`, as messages show it. */
export function placeOf(position: Pick<Position, "file" | "line"> | undefined): string {
  return position ? `${shortPath(position.file)}:${position.line}` : "an unknown line";
}

export function isLibraryFrame(frame: string): boolean {
  return [...libraryFolders].some((folder) => frame.includes(folder));
}

/** A frame in a file that is neither ours, Node's nor Jest's. It may be in another package. */
export function isCallerFrame(frame: string): boolean {
  const file = positionOf(frame)?.file;
  if (file === undefined || file.startsWith("node:") || isLibraryFrame(frame)) return false;
  return !/[\\/]node_modules[\\/](@jest[\\/][^\\/]+|jest-[a-z-]+|expect)[\\/]build[\\/]/.test(file);
}

/** A frame that Jest would draw a code frame for. */
export function isUserFrame(frame: string): boolean {
  return isCallerFrame(frame) && !/[\\/]node_modules[\\/]/.test(frame);
}

/** Splits a stack after its message, and drops the library's frames. */
export function splitStack(stack: string, message = ""): { head: string; frames: string[] } {
  const messageAt = message === "" ? -1 : stack.indexOf(message);
  const searchFrom = messageAt < 0 ? 0 : messageAt + message.length;
  const framesAt = stack.slice(searchFrom).search(/\n\s+at \S/);
  if (framesAt < 0) return { head: stack, frames: [] };
  const lines = stack.slice(searchFrom + framesAt).split("\n");
  const frames = lines.filter((line) => line !== "" && !isLibraryFrame(line));
  // Built-ins that the library called, such as Array.map, would head the stack for no reason.
  const firstLocated = frames.findIndex((frame) => positionOf(frame) !== undefined);
  const startsInLibrary = isLibraryFrame(lines.find((line) => positionOf(line)) ?? "");
  const head = stack.slice(0, searchFrom + framesAt);
  return { head, frames: startsInLibrary ? frames.slice(Math.max(0, firstLocated)) : frames };
}
