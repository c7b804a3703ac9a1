// Reads YAML with js-yaml in two steps: text to events, and events to values. Between them, events.ts
// checks the limits. The events also carry the offsets from which outline.ts finds a case's line.

import type { Event, ScalarTagDefinition, Schema } from "js-yaml";
import { messageOf } from "../../../base/errors/amend";
import { load } from "../../../base/modules/load";
import { cut, print } from "../../../base/text/print";
import { MAX_DEPTH, requireRowLimitEarly, TOO_DEEP } from "../limits";
import { exactForm, InexactNumber, RISKY_DIGITS } from "../numbers";
import type { ReadOptions } from "../options/read-options";
import type { DataFile, Range } from "../text/data-file";
import { requireNoMergeConflict } from "../text/wrong-content";
import { duplicateKeyMessage, type Tree } from "../tree/tree";
import { minCasesIn } from "./count-cases";
import { offsetOf, prepareEvents } from "./events";
import { outlineOfYaml } from "./outline";

type Resolve = ScalarTagDefinition["resolve"];

/** Text such as 123e4567 is too large for a number, and is more likely part of a hash. It stays text. */
const HEXADECIMAL_ID = /^(?=.{7})\d+e\d+$/i;

export function readYaml(file: DataFile, options: ReadOptions): Tree {
  requireRowLimitEarly(file.path, file.text, () => minCasesIn(file.text, options));
  requireNoMergeConflict(file, () => textValuesIn(file));
  const { documents, isInexact } = documentsOf(file, options.exactNumbers);
  const hasDocuments = documents.length > 1;
  return {
    root: hasDocuments ? documents : (documents[0] ?? []),
    hasDocuments,
    isInexact,
    outline: () => outlineOfYaml(file.text, eventsOf(file)),
  };
}

/** The quoted and the block scalars; none if the file does not parse. */
function textValuesIn(file: DataFile): Range[] {
  const { EVENT_ID, SCALAR_STYLE } = load("js-yaml");
  try {
    return eventsOf(file).flatMap((event) =>
      event.type === EVENT_ID.SCALAR && event.style !== SCALAR_STYLE.PLAIN
        ? { start: event.valueStart, end: event.valueEnd }
        : [],
    );
  } catch {
    return [];
  }
}

function eventsOf(file: DataFile): Event[] {
  // The parser counts more levels than there are collections. `prepareEvents` is exact.
  return parsing(file, () => load("js-yaml").parseEvents(file.text, { maxDepth: MAX_DEPTH + 5 }));
}

function documentsOf(file: DataFile, exactNumbers: boolean): { documents: unknown[]; isInexact: boolean } {
  const found = { isInexact: false };
  const events = eventsOf(file);
  const filled = prepareEvents(file, events);
  const options = { source: file.text, schema: schemaFor(exactNumbers, found), maxTotalMergeKeys: -1 };
  const all = parsing(file, () => load("js-yaml").constructFromEvents(events, options), events);
  return { documents: filled.map((index) => all[index]), ...found };
}

/** YAML 1.2, with merge keys, and with bytes and dates where a tag asks for them. */
function schemaFor(exactNumbers: boolean, found: { isInexact: boolean }): Schema {
  const { CORE_SCHEMA, NOT_RESOLVED, intCoreTag, floatCoreTag, mergeTag, binaryTag, timestampTag } = load("js-yaml");
  const schema = CORE_SCHEMA.withTags(mergeTag, binaryTag, { ...timestampTag, implicit: false });
  if (!exactNumbers) return schema;
  const integer: Resolve = (text, isExplicit, tag) => {
    const exact = text.length < RISKY_DIGITS ? undefined : exactForm(text);
    return typeof exact === "bigint" ? exact : intCoreTag.resolve(text, isExplicit, tag);
  };
  const decimal: Resolve = (text, isExplicit, tag) => {
    const value = floatCoreTag.resolve(text, isExplicit, tag);
    if (value === NOT_RESOLVED && HEXADECIMAL_ID.test(text)) return value;
    const exact = exactForm(text, typeof value === "number" ? value : text);
    found.isInexact ||= exact instanceof InexactNumber;
    return exact ?? value;
  };
  return schema.withTags({ ...intCoreTag, resolve: integer }, { ...floatCoreTag, resolve: decimal });
}

function parsing<Result>(file: DataFile, work: () => Result, events: readonly Event[] = []): Result {
  const { YAMLException, EVENT_ID, getScalarValue } = load("js-yaml");
  try {
    return work();
  } catch (error) {
    const { reason, mark } = error instanceof YAMLException ? error : { reason: messageOf(error), mark: undefined };
    const offset = Math.min(mark?.position ?? 0, file.text.trimEnd().length);
    const key =
      reason.startsWith("duplicated") && events.find((e) => e.type === EVENT_ID.SCALAR && offsetOf(e) === offset);
    if (key && key.type === EVENT_ID.SCALAR)
      throw file.errorAt(offset, duplicateKeyMessage(print(getScalarValue(file.text, key))));
    if (reason.includes("maxDepth")) throw file.errorAt(offset, TOO_DEEP);
    throw file.errorAt(offset, `This is not valid YAML: ${cut(reason, 200)}.${noBreakSpaceIn(file)}`);
  }
}

/** Text that is copied from a web page has them, and no editor shows them. */
function noBreakSpaceIn(file: DataFile): string {
  const offset = file.text.search(/^ *-?\u00a0|:\u00a0/m);
  return offset < 0 ? "" : ` Line ${file.positionAt(offset).line} has a no-break space where YAML needs a plain one.`;
}
