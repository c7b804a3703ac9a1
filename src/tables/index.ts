export type { FolderEntry, FolderFile } from "./options/types";
export { pinCases, type PinOptions } from "./api/pin-cases";
export type { Marks, Table } from "./table/types";
export { where } from "./api/where";
