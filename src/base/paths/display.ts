import type { PlatformPath } from "node:path";
import { load } from "../modules/load";
import { getOrCreate, sharedKey } from "../modules/state";

const shortPaths = new Map<string, string>();

/** A path as messages show it: relative to where Jest was started, with forward slashes. */
export function shortPath(file: string): string {
  return getOrCreate(shortPaths, file, () => portablePath(workingFolder(), file));
}

export function portablePath(from: string, to: string, path: PlatformPath = load("node:path")): string {
  return path.relative(from, to).split(path.sep).join("/");
}

const FIRST_FOLDER = Symbol.for(sharedKey("working folder"));

/** The folder that Jest was started in. It is kept on the process, since a test's `chdir` lasts for the worker's later files. */
export function workingFolder(): string {
  const process: NodeJS.Process & { [FIRST_FOLDER]?: string } = load("node:process");
  return (process[FIRST_FOLDER] ??= process.cwd());
}
