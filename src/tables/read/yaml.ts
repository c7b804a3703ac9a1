import type { Event } from "js-yaml";
import { messageOf } from "../../errors/amend";
import { load } from "../../platform/load";
import { print } from "../../text/print";
import type { DataFile } from "./data-file";
import { MOST_LEVELS, requireFewMatches, TOO_DEEP } from "./limits";
import { oversizedInteger } from "./numbers";
import { repeatedKey, type Tree } from "./tree";
import { offsetOf, outlineOf, prepareEvents } from "./yaml-events";

/** A line that starts an entry of the outermost list or mapping. */
const TOP_LEVEL_ENTRY = /^(?!---|\.\.\.)[^\s#%[\]{}]/gm;

export function readYaml(file: DataFile): Tree {
  requireFewMatches(file.path, file.text, TOP_LEVEL_ENTRY);
  return { root: dataOf(file) ?? [], outline: () => outlineOf(file.text, eventsOf(file)) };
}

function eventsOf(file: DataFile): Event[] {
  // The parser counts more levels than there are collections. `prepareEvents` is exact.
  return parsing(file, () => load("js-yaml").parseEvents(file.text, { maxDepth: MOST_LEVELS + 5 }));
}

function dataOf(file: DataFile): unknown {
  const { constructFromEvents, CORE_SCHEMA, intCoreTag, mergeTag } = load("js-yaml");
  const schema = CORE_SCHEMA.withTags(mergeTag, {
    ...intCoreTag,
    resolve: (text, isExplicit, tag) => oversizedInteger(text) ?? intCoreTag.resolve(text, isExplicit, tag),
  });
  const events = eventsOf(file);
  prepareEvents(file, events);
  const options = { source: file.text, schema, maxTotalMergeKeys: -1 };
  return parsing(file, () => constructFromEvents(events, options), events).find((document) => document !== null);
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
      throw file.errorAt(offset, repeatedKey(print(getScalarValue(file.text, key))));
    if (reason.includes("maxDepth")) throw file.errorAt(offset, TOO_DEEP);
    throw file.errorAt(offset, `This is not valid YAML: ${reason}.${noBreakSpaceIn(file)}`);
  }
}

/** Text that is copied from a web page has them, and no editor shows them. */
function noBreakSpaceIn(file: DataFile): string {
  const offset = file.text.search(/^ *-?\u00a0|:\u00a0/m);
  return offset < 0 ? "" : ` Line ${file.positionAt(offset).line} has a no-break space where YAML needs a plain one.`;
}
