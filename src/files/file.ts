import { misuse } from "../errors/misuse";

export function file(): never {
  throw misuse("where.file is not available.");
}
