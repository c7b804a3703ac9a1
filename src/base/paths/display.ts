import type { PlatformPath } from "node:path";
import { load } from "../modules/load";

/** A path as messages show it: relative to where Jest was started, with forward slashes. */
export function shortPath(file: string): string {
  return portablePath(workingFolder(), file);
}

export function portablePath(from: string, to: string, path: PlatformPath = load("node:path")): string {
  return path.relative(from, to).split(path.sep).join("/");
}

const FIRST_FOLDER = Symbol.for("jest-behaves.workingFolder");

/** The folder that this process was in when it first asked. A test may change it, for all the files that follow. */
export function workingFolder(): string {
  const process: NodeJS.Process & { [FIRST_FOLDER]?: string } = load("node:process");
  return (process[FIRST_FOLDER] ??= process.cwd());
}
