import type { Event } from "js-yaml";
import { load } from "../../../base/modules/load";
import { outlineOfList, type Outline } from "../tree/tree";
import { offsetOf, type NodeEvent } from "./events";

const { max } = Math;

/** Where each value is written. Several documents count as a list, without the empty ones. */
export function outlineOfYaml(text: string, events: readonly Event[]): Outline {
  const { EVENT_ID, COLLECTION_STYLE, getScalarValue } = load("js-yaml");
  const anchors = new Map<string, Outline["members"]>();
  let next = 0;

  const readNode = (fallback: number): Outline => {
    const event = events[next++] as NodeEvent;
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    const offset = offsetOf(event) < 0 ? fallback : offsetOf(event);
    if (event.type === EVENT_ID.ALIAS)
      return { offset, start: offset, end: event.anchorEnd, members: anchors.get(anchor) };
    if (event.type === EVENT_ID.SCALAR)
      return { offset, start: offset, end: max(offset + 1, endOfText(text, event.valueEnd)) };
    const members = new Map<string | number, Outline>();
    anchors.set(anchor, members);
    let end = event.start + 1;
    for (let first; (first = events[next]) && first.type !== EVENT_ID.POP;) {
      let member = readNode(offset);
      if (event.type === EVENT_ID.SEQUENCE) {
        members.set(members.size, { ...member, start: dashBefore(text, member.start) });
      } else {
        const { end: valueEnd, members: inner } = readNode(offset);
        member = { offset: member.offset, start: member.start, end: max(member.end, valueEnd), members: inner };
        members.set(first.type === EVENT_ID.SCALAR ? getScalarValue(text, first) : "", member);
      }
      end = max(end, member.end);
    }
    next++;
    if (event.style === COLLECTION_STYLE.FLOW) end = pastBracket(text, end);
    return { offset, start: offset, end, members };
  };

  const documents: Outline[] = [];
  for (let event; (event = events[next]);) {
    if ("anchorStart" in event && offsetOf(event) >= 0) documents.push(readNode(0));
    else next++;
  }
  return documents.length === 1 ? (documents[0] as Outline) : outlineOfList(documents);
}

/** A block scalar takes the blank lines after it too. */
function endOfText(text: string, end: number): number {
  while (end > 0 && /\s/.test(text.charAt(end - 1))) end--;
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
