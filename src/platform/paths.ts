import type { PlatformPath } from "node:path";
import { load } from "./load";

/** A path as messages show it: relative to where Jest was started, with forward slashes. */
export function shortPath(file: string): string {
  return portablePath(workingFolder(), file);
}

export function portablePath(from: string, to: string, path: PlatformPath = load("node:path")): string {
  return path.relative(from, to).split(path.sep).join("/");
}

export function workingFolder(): string {
  return load("node:process").cwd();
}
