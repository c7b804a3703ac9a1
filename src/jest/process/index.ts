// Jest from outside a test file: its command line, its configuration and its map of files.
export { configFlags } from "./command-line";
export { defaultHaste, loadPreset } from "./config";
export { fileMapWith, type DependencyTracker, type WatchCallbacks } from "./file-map";
export { ProjectJest, type ArgumentParser, type OptionTypes, type ParsedArguments } from "./project-jest";
export { type RunOptions } from "./run-options";
export { wrapEachRun, type FileOutcome, type Run } from "./scheduler";
export { planEachRun, type ProjectSearch } from "./search";
export { type FileChange, type ProjectConfig, type SourceFiles, type TestFile } from "./types";
export { jestVersion, tooOldJestMessage } from "../unsupported";
