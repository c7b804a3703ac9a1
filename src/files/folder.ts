import { misuse } from "../errors/misuse";

export function folder(): never {
  throw misuse("where.folder is not available.");
}
