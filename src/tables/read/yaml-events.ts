import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { load } from "../../platform/load";
import { printNumber } from "../../text/print";
import type { DataFile } from "./data-file";
import { MOST_ALIASED_VALUES, MOST_LEVELS, TOO_DEEP } from "./limits";
import type { Outline } from "./tree";

type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent;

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
 * Refuses a second document and what is past a limit, before any data is built. Also marks keys as
 * text, so that a case called `1.10` or `007` keeps its name.
 */
export function prepareEvents(file: DataFile, events: readonly Event[]): void {
  const { EVENT_ID, SCALAR_STYLE } = load("js-yaml");
  const anchors = new Map<string, Extent>();
  const anchorOf = (event: NodeEvent): string => file.text.slice(event.anchorStart, event.anchorEnd);
  const open: OpenNode[] = [];
  let [aliased, hasDocument] = [0, false];

  const add = ({ values, levels }: Extent): void => {
    const parent = open[open.length - 1];
    if (!parent) return;
    parent.members++;
    parent.values += values;
    if (levels >= parent.levels) parent.levels = levels + 1;
  };

  const addAlias = (event: AliasEvent): void => {
    const target = anchors.get(anchorOf(event)) ?? SCALAR;
    const refusal = (problem: string): Error => file.errorAt(event.anchorStart, problem);
    if (open.includes(target as OpenNode))
      throw refusal(`The alias *${anchorOf(event)} is inside its own anchor, so the data has no end. Remove it.`);
    if (open.length + target.levels > MOST_LEVELS) throw refusal(TOO_DEEP);
    if ((aliased += target.values) > MOST_ALIASED_VALUES) {
      const limit = printNumber(MOST_ALIASED_VALUES);
      throw refusal(
        `The aliases stand for more than ${limit} values, which is the limit. Use fewer, or split the file.`,
      );
    }
    add(target);
  };

  for (const event of events) {
    const parent = open[open.length - 1];
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      if (parent) add(open.pop() as OpenNode);
      continue;
    }
    if (!parent && offsetOf(event) >= 0) {
      if (hasDocument) throw file.errorAt(offsetOf(event), "A second YAML document starts here. Put all cases in one.");
      hasDocument = true;
    }
    if (event.type === EVENT_ID.SCALAR) {
      const isPlainKey = parent?.isMapping && parent.members % 2 === 0 && event.style === SCALAR_STYLE.PLAIN;
      if (isPlainKey && event.fast && !file.text.startsWith("<<", event.valueStart))
        event.style = SCALAR_STYLE.SINGLE_QUOTED;
      if (event.anchorStart >= 0) anchors.set(anchorOf(event), SCALAR);
      add(SCALAR);
    } else if (event.type === EVENT_ID.ALIAS) {
      addAlias(event);
    } else {
      const node = { values: 1, levels: 1, members: 0, isMapping: event.type === EVENT_ID.MAPPING };
      if (open.push(node) > MOST_LEVELS) throw file.errorAt(event.start, TOO_DEEP);
      if (event.anchorStart >= 0) anchors.set(anchorOf(event), node);
    }
  }
}

export function outlineOf(text: string, events: readonly Event[]): Outline {
  const { EVENT_ID, getScalarValue } = load("js-yaml");
  const anchors = new Map<string, Outline["members"]>();
  let next = 0;

  const readNode = (fallback: number): Outline => {
    const event = events[next++] as NodeEvent;
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    const offset = offsetOf(event) < 0 ? fallback : offsetOf(event);
    if (event.type === EVENT_ID.ALIAS) return { offset, members: anchors.get(anchor) };
    if (event.type === EVENT_ID.SCALAR) return { offset };
    const members = new Map<string | number, Outline>();
    anchors.set(anchor, members);
    for (let first; (first = events[next]) && first.type !== EVENT_ID.POP;) {
      const member = readNode(offset);
      if (event.type === EVENT_ID.SEQUENCE) members.set(members.size, member);
      else {
        const key = first.type === EVENT_ID.SCALAR ? getScalarValue(text, first) : "";
        members.set(key, { offset: member.offset, members: readNode(offset).members });
      }
    }
    next++;
    return { offset, members };
  };

  // Empty documents may come before the one that has the cases.
  next = events.findIndex((event) => "anchorStart" in event && offsetOf(event) >= 0);
  return next < 0 ? { offset: 0 } : readNode(0);
}
