import type { CallSite } from "../../../base/errors/call-site";
import { misuse, requireText } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { shortPath } from "../../../base/paths/display";
import { print } from "../../../base/text/print";
import { didYouMean } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import type { FormatName } from "./types";

export type Format = Exclude<FormatName, "yml" | "ndjson">;

/** What an extension, or the option `format`, stands for. */
const FORMATS = new Map<string, Format>(
  Object.entries({
    yaml: "yaml",
    yml: "yaml",
    json: "json",
    jsonc: "jsonc",
    jsonl: "jsonl",
    ndjson: "jsonl",
    csv: "csv",
    tsv: "tsv",
  } as const),
);

export function formatNamed(owner: string, name: unknown): Format {
  requireText(owner, "the name of a format as `format`", name);
  const format = FORMATS.get(name);
  if (format) return format;
  const advice = didYouMean(name, FORMATS.keys(), 1) || ` Use ${quoteAll(FORMATS.keys())}, or pass \`parseLine\`.`;
  throw misuse(`${owner} has no format ${print(name)}.${advice}`);
}

export function formatOf(path: string, stated: Format | undefined, site: CallSite): Format {
  const format = stated ?? FORMATS.get(load("node:path").extname(path).slice(1).toLowerCase());
  if (format) return format;
  const known = Array.from(FORMATS.keys(), (name) => `.${name}`).join(", ");
  throw misuse(
    `The name of ${shortPath(path)} does not tell its format. End it with one of ${known}, or pass \`format\` or \`parseLine\`.`,
    site,
  );
}
