// Reads YAML with js-yaml in two steps: text to events, and events to values. Between them, events.ts
// checks the limits. The events also carry the offsets from which outline.ts finds a case's line.

import type { Event, ScalarTagDefinition, Schema } from "js-yaml";
import { load } from "../../../base/modules/load";
import { MAX_DEPTH, requireRowLimitEarly } from "../limits";
import { exactForm, InexactNumber, RISKY_DIGITS } from "../numbers";
import type { ReadOptions } from "../options/read-options";
import type { DataFile, Range } from "../text/data-file";
import { requireNoMergeConflict } from "../text/wrong-content";
import type { Outline, Tree } from "../tree/tree";
import { minCasesIn } from "./count-cases";
import { yamlError } from "./errors";
import { prepareEvents } from "./events";
import { lostValuesIn } from "./lost-values";
import { checkMemory, releasedAsRead } from "./memory";
import { outlineOfYaml } from "./outline";

type Resolve = ScalarTagDefinition["resolve"];

/** Text such as 123e4567 is too large for a number, and is more likely part of a hash. It stays text. */
const HEXADECIMAL_ID = /^(?=.{7})\d+e\d+$/i;

export function readYaml(file: DataFile, options: ReadOptions): Tree {
  requireRowLimitEarly(file.path, file.text, () => minCasesIn(file.text, options));
  const isLarge = checkMemory(file);
  requireNoMergeConflict(file, () => textValuesIn(file));
  const events = eventsOf(file);
  const lostValues = lostValuesIn(file.text, events);
  const filled = prepareEvents(file, events);
  // Once the cases are in memory, there may be no room to parse a large file again.
  const outline = isLarge ? outlineOfYaml(file.text, events) : undefined;
  const { documents, isInexact } = construct(file, isLarge ? releasedAsRead(events) : events, options.exactNumbers);
  const roots = filled.map((index) => documents[index]);
  const hasDocuments = roots.length > 1;
  return {
    root: hasDocuments ? roots : (roots[0] ?? []),
    hasDocuments,
    isInexact,
    lostValues,
    outline: outliner(file, outline),
  };
}

/** A function of its own, so that the result keeps neither the events nor the values alive. */
function outliner(file: DataFile, known: Outline | undefined): Tree["outline"] {
  return () => known ?? outlineOfYaml(file.text, eventsOf(file));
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

function construct(
  file: DataFile,
  events: Event[],
  exactNumbers: boolean,
): { documents: unknown[]; isInexact: boolean } {
  const found = { isInexact: false };
  const options = { source: file.text, schema: schemaFor(exactNumbers, found), maxTotalMergeKeys: -1 };
  const documents = parsing(file, () => load("js-yaml").constructFromEvents(events, options));
  return { documents, ...found };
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

function parsing<Result>(file: DataFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw yamlError(file, error);
  }
}
