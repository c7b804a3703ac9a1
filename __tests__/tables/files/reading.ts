import { fileWith, withoutFolders } from "../../support/files";
import { messageFrom } from "../../support/messages";

type Content = string | Uint8Array;

export const rowsIn = (name: string, content: Content, options?: object) =>
  where.file(fileWith(name, content), options).rows;

export const errorFrom = (name: string, content: Content, options?: object) =>
  withoutFolders(messageFrom(() => rowsIn(name, content, options)));
