import type { CallSite } from "../../errors/call-site";
import { misuse } from "../../errors/misuse";
import { load } from "../../platform/load";
import { shortPath } from "../../platform/paths";
import type { Row } from "../row/row";
import { rowsFromCsv } from "../convert/sheet-rows";
import { DataFile } from "../read/data-file";
import { decode } from "../read/decode";
import type { Shape } from "../options/file-options";
import { readJson, readJsonLines } from "../read/json";
import { rowsFromTree } from "../convert/tree-rows";
import { readYaml } from "../read/yaml";

const READERS = {
  yaml: (file, shape) => rowsFromTree(file, readYaml(file), shape),
  json: (file, shape) => rowsFromTree(file, readJson(file), shape),
  jsonl: (file, shape) => rowsFromTree(file, readJsonLines(file), shape),
  csv: (file, shape) => rowsFromCsv(file, ",", shape),
  tsv: (file, shape) => rowsFromCsv(file, "\t", shape),
} satisfies Record<string, (file: DataFile, shape: Shape) => Row[]>;

export type Format = keyof typeof READERS;

const EXTENSIONS: Record<string, Format> = {
  ".yaml": "yaml",
  ".yml": "yaml",
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".csv": "csv",
  ".tsv": "tsv",
};

/** Text that takes the place of cases when something goes wrong, and could pass for a table of one column. */
const IMPOSTORS: [RegExp, string][] = [
  [
    /^\s*<(!doctype|!--|\?xml|html|head|body|meta|script|title)(?![\w-])/i,
    "This is a web page, not cases. A server that wants a sign-in sends one; get the export itself.",
  ],
  [/^version https:\/\/git-lfs/, "This is a Git LFS pointer, not cases. Run `git lfs pull`."],
  [/^<{7} /m, "This is the start of a merge conflict. Resolve it."],
  [/\0/, "This line has a zero byte, so the file is no plain text. Save it as UTF-8."],
];

export function formatOf(path: string, site: CallSite): Format {
  const format = EXTENSIONS[load("node:path").extname(path).toLowerCase()];
  if (format) return format;
  const known = Object.keys(EXTENSIONS).join(", ");
  throw misuse(`The name of ${shortPath(path)} does not tell its format. End it with one of ${known}.`, site);
}

/** The rows in the bytes of the file at `path`: at least one, with their marks still among the cells. */
export function rowsIn(path: string, bytes: Buffer, shape: Shape, site: CallSite): Row[] {
  const text = decode(path, bytes, site);
  // DOS programs end a file with Ctrl-Z.
  const file = new DataFile(path, text.endsWith("\x1a") ? text.slice(0, -1) : text, site);
  for (const [pattern, problem] of IMPOSTORS) {
    const offset = text.search(pattern);
    if (offset >= 0) throw file.errorAt(offset, problem);
  }
  const rows = /\S/.test(file.text) ? READERS[formatOf(path, site)](file, shape) : [];
  if (rows.length > 0) return rows;
  throw file.errorAt(0, "The file has no cases, so nothing would be tested. Add a case, or remove the table.");
}
