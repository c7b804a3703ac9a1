export type { FolderEntry } from "./files/folder";
export { pinCases, type PinOptions } from "./files/pin-cases";
export type { Marks, Table } from "./types";
export { where } from "./where/where";
