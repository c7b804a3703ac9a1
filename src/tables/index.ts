export type { FolderEntry, FolderFile } from "./files/options/types";
export { pinCases, type PinOptions } from "./files/pin/pin-cases";
export type { Marks, Table } from "./table-types";
export { where } from "./where";
