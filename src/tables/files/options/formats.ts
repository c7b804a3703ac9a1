import type { CallSite } from "../../../base/errors/call-site";
import { misuse } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { shortPath } from "../../../base/paths/display";
import type { FormatName } from "./types";

export type Format = Exclude<FormatName, "yml" | "ndjson">;

/** By extension, or by the option `format`. */
export const FORMATS = new Map<string, Format>([
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["json", "json"],
  ["jsonc", "jsonc"],
  ["jsonl", "jsonl"],
  ["ndjson", "jsonl"],
  ["csv", "csv"],
  ["tsv", "tsv"],
]);

export function formatOf(path: string, stated: Format | undefined, site: CallSite): Format {
  const format = stated ?? FORMATS.get(load("node:path").extname(path).slice(1).toLowerCase());
  if (format) return format;
  const known = Array.from(FORMATS.keys(), (name) => `.${name}`).join(", ");
  throw misuse(
    `The name of ${shortPath(path)} does not tell its format. End it with one of ${known}, or pass \`format\` or \`parseLine\`.`,
    site,
  );
}

/** The usual delimiter of a format that has rows and columns. */
export function delimiterOf(format: Format): string | undefined {
  return format === "csv" ? "," : format === "tsv" ? "\t" : undefined;
}
