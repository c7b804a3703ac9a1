// Jest from outside a test file: its command line, its configuration and its map of files.
export { fileMapWith, type Follower, type Watching } from "./file-map";
export { hasteOptionOf } from "./preset";
export { findJest, type ProjectJest } from "./project-jest";
export { conductEachRun, type FileOutcome, type Run } from "./scheduler";
export { planEachRun, type Search } from "./search";
export { type Settings } from "./settings";
export { type FileChange, type ProjectConfig, type SourceFiles, type TestFile } from "./source-files";
