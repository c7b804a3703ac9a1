// Jest from outside a test file: its command line, its configuration and its map of files.
export { fileMapWith, type DependencyTracker, type WatchCallbacks } from "./file-map";
export { hasteOptionOf } from "./preset";
export { findJest, type ProjectJest } from "./project-jest";
export { wrapEachRun, type FileOutcome, type Run } from "./scheduler";
export { planEachRun, type ProjectSearch } from "./search";
export { type RunOptions } from "./run-options";
export { type FileChange, type ProjectConfig, type SourceFiles, type TestFile } from "./types";
