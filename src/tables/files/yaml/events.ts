import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { load } from "../../../base/modules/load";
import { printNumber } from "../../../base/text/print";
import { MAX_ALIASED_VALUES, MAX_DEPTH, TOO_DEEP } from "../limits";
import type { DataFile } from "../text/data-file";
import { syntaxError } from "./errors";

export type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent;

/** How much a node holds once its aliases are written out. */
interface Extent {
  values: number;
  levels: number;
}

interface OpenNode extends Extent {
  readonly isMapping: boolean;
  members: number;
}

const SCALAR: Extent = { values: 1, levels: 0 };

/** Where a node starts, or -1 for an empty one. */
export function offsetOf(event: NodeEvent): number {
  if ("tagStart" in event && event.tagStart >= 0) return event.tagStart;
  if (event.anchorStart >= 0) return event.anchorStart;
  return "start" in event ? event.start : (event as ScalarEvent).valueStart;
}

/**
 * Checks the limits on depth and aliases, before any data is built. Also marks keys as text, so that
 * a case called `1.10` or `007` keeps its name. Returns the indexes of the documents that are not empty.
 */
export function prepareEvents(file: DataFile, events: readonly Event[]): number[] {
  const { EVENT_ID, SCALAR_STYLE } = load("js-yaml");
  const anchors = new Map<string, Extent>();
  const anchorOf = (event: NodeEvent): string => file.text.slice(event.anchorStart, event.anchorEnd);
  const open: OpenNode[] = [];
  const filled: number[] = [];
  let [aliased, documents] = [0, 0];

  const add = ({ values, levels }: Extent): void => {
    const parent = open[open.length - 1];
    if (!parent) return;
    parent.members++;
    parent.values += values;
    if (levels >= parent.levels) parent.levels = levels + 1;
  };

  const addAlias = (event: AliasEvent): void => {
    const target = anchors.get(anchorOf(event)) ?? SCALAR;
    const errorFor = (problem: string): Error => file.errorAt(event.anchorStart, problem);
    if (open.includes(target as OpenNode))
      throw errorFor(`The alias *${anchorOf(event)} is inside its own anchor, so the data has no end. Remove it.`);
    if (open.length + target.levels > MAX_DEPTH) throw errorFor(TOO_DEEP);
    if ((aliased += target.values) > MAX_ALIASED_VALUES) {
      const limit = `${printNumber(MAX_ALIASED_VALUES)} values, which is the limit`;
      throw errorFor(`The aliases stand for more than ${limit}. Use fewer, or split the file.`);
    }
    add(target);
  };

  for (const event of events) {
    const parent = open[open.length - 1];
    if (event.type === EVENT_ID.DOCUMENT) {
      documents++;
      continue;
    }
    if (event.type === EVENT_ID.POP) {
      if (parent) add(open.pop() as OpenNode);
      continue;
    }
    if (!parent && offsetOf(event) >= 0) filled.push(documents - 1);
    const isKey = parent?.isMapping && parent.members % 2 === 0;
    if (event.type === EVENT_ID.SCALAR) {
      const isPlainKey = isKey && event.style === SCALAR_STYLE.PLAIN;
      if (isPlainKey && event.fast && !file.text.startsWith("<<", event.valueStart))
        event.style = SCALAR_STYLE.SINGLE_QUOTED;
      if (event.anchorStart >= 0) anchors.set(anchorOf(event), SCALAR);
      add(SCALAR);
    } else if (event.type === EVENT_ID.ALIAS) {
      addAlias(event);
    } else {
      // The parser rejects this too, but without a position.
      if (isKey) throw syntaxError(file, event.start, "a list or a mapping cannot be a key");
      const node = { values: 1, levels: 1, members: 0, isMapping: event.type === EVENT_ID.MAPPING };
      if (open.push(node) > MAX_DEPTH) throw file.errorAt(event.start, TOO_DEEP);
      if (event.anchorStart >= 0) anchors.set(anchorOf(event), node);
    }
  }
  return filled;
}
