// Finds where the values of a YAML file are written. The parser's events are too large to keep, so
// their offsets are copied to typed arrays, and an `Outline` is made only for a value that is asked for.

import type { Event } from "js-yaml";
import { load } from "../../../base/modules/load";
import { outlineOfList, type Outline } from "../tree/tree";
import { offsetOf, type NodeEvent } from "./events";

const { max } = Math;
const SPACE = 32;

/** The nodes of a file. Each array has a place for each event. */
interface Nodes {
  readonly text: string;
  readonly offsets: Int32Array;
  readonly ends: Int32Array;
  /** The index of the event after the node and all its members. */
  readonly afters: Int32Array;
  readonly isMapping: Uint8Array;
  /** The index of the node that an alias stands for. */
  readonly targets: Map<number, number>;
  /** The keys that are not simply the text from their offset to their end. */
  readonly keys: Map<number, string>;
}

/** Where each value is written. Several documents count as a list, without the empty ones. */
export function outlineOfYaml(text: string, events: readonly Event[]): Outline {
  const column = (): Int32Array => new Int32Array(events.length);
  const isMapping = new Uint8Array(events.length);
  const nodes: Nodes = {
    text,
    offsets: column(),
    ends: column(),
    afters: column(),
    isMapping,
    targets: new Map(),
    keys: new Map(),
  };
  const documents = fill(nodes, events).map((index) => new NodeOutline(nodes, index));
  return documents.length === 1 ? (documents[0] as Outline) : outlineOfList(documents);
}

/** Returns the indexes of the documents' roots. */
function fill({ text, offsets, ends, afters, isMapping, targets, keys }: Nodes, events: readonly Event[]): number[] {
  const { EVENT_ID, COLLECTION_STYLE, getScalarValue } = load("js-yaml");
  const anchors = new Map<string, number>();
  let next = 0;

  /** Returns where the node ends. */
  const readNode = (parentOffset: number, isKey: boolean): number => {
    const index = next++;
    const event = events[index] as NodeEvent;
    const offset = (offsets[index] = offsetOf(event) < 0 ? parentOffset : offsetOf(event));
    const anchor = event.anchorStart < 0 ? "" : text.slice(event.anchorStart, event.anchorEnd);
    if (anchor && event.type !== EVENT_ID.ALIAS) anchors.set(anchor, index);
    let end = offset + 1;
    if (event.type === EVENT_ID.ALIAS) {
      end = event.anchorEnd;
      targets.set(index, anchors.get(anchor) ?? index);
    } else if (event.type === EVENT_ID.SCALAR) {
      end = max(end, endOfText(text, event.valueEnd));
      const isAsWritten = event.fast && offset === event.valueStart && end === event.valueEnd;
      if (isKey && !isAsWritten) keys.set(index, getScalarValue(text, event));
    } else {
      const hasKeys = event.type === EVENT_ID.MAPPING;
      end = event.start + 1;
      for (let member = 0; events[next]?.type !== EVENT_ID.POP; member++)
        end = max(end, readNode(offset, hasKeys && member % 2 === 0));
      next++;
      if (event.style === COLLECTION_STYLE.FLOW) end = pastBracket(text, end);
      if (hasKeys) isMapping[index] = 1;
    }
    afters[index] = next;
    return (ends[index] = end);
  };

  const roots: number[] = [];
  for (let event; (event = events[next]);) {
    if ("anchorStart" in event && offsetOf(event) >= 0) {
      roots.push(next);
      readNode(0, false);
    } else next++;
  }
  return roots;
}

class NodeOutline implements Outline {
  readonly offset: number;
  readonly end: number;
  private known?: Map<string | number, Outline>;

  /** @param first The index of the node's key, if it has one, and otherwise its own. */
  constructor(
    private readonly nodes: Nodes,
    private readonly index: number,
    first = index,
    readonly start = nodes.offsets[first] as number,
  ) {
    this.offset = nodes.offsets[first] as number;
    this.end = max(nodes.ends[first] as number, nodes.ends[index] as number);
  }

  get members(): Map<string | number, Outline> {
    if (this.known) return this.known;
    const { nodes } = this;
    const { text, offsets, ends, keys } = nodes;
    const after = (index: number): number => nodes.afters[index] as number;
    const holder = nodes.targets.get(this.index) ?? this.index;
    const members = (this.known = new Map<string | number, Outline>());
    // A collection's last event is its end.
    for (let at = holder + 1; at < after(holder) - 1; at = after(at)) {
      if (nodes.isMapping[holder]) {
        const key = at;
        at = after(key);
        members.set(keys.get(key) ?? text.slice(offsets[key], ends[key]), new NodeOutline(nodes, at, key));
      } else members.set(members.size, new NodeOutline(nodes, at, at, dashBefore(text, offsets[at] as number)));
    }
    return members;
  }
}

/** A block scalar takes the blank lines after it too. */
function endOfText(text: string, end: number): number {
  while (end > 0 && text.charCodeAt(end - 1) <= SPACE) end--;
  return end;
}

function dashBefore(text: string, start: number): number {
  const before = endOfText(text, start) - 1;
  return text[before] === "-" ? before : start;
}

/** Events do not say where a collection in brackets ends. */
function pastBracket(text: string, lastMemberEnd: number): number {
  const closing = /(?:[\s,:"']|#[^\r\n]*[\r\n])*[\]}]/y;
  closing.lastIndex = lastMemberEnd;
  return closing.test(text) ? closing.lastIndex : lastMemberEnd;
}
