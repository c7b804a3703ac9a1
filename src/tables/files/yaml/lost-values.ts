// Finds values that YAML reads as something else without an error: `colour: #fff` is an empty value
// and a comment, and `{a:1}` is the key "a:1" with no value.

import type { Event, ScalarEvent } from "js-yaml";
import { load } from "../../../base/modules/load";
import { cut, print } from "../../../base/text/print";
import type { LostValue } from "../tree/tree";
import { offsetOf } from "./events";

const { max } = Math;

/** Most files have neither slip, and this spares them the pass over the events. */
const MAY_HAVE_ONE = / #[^\s#]|[{,]\s*[\w$-]+:\S/;

/** From the end of the node before an empty value, over its colon or dash. It captures the colon, and the comment after it. */
const BEFORE_EMPTY_VALUE = /(?:["']?[ \t]*(:)|(?:[\s\]}"']|#.*$)*-)(?:[ \t]+(#.*))?/my;
/** A comment is a sentence or starts with a space. This is one word, or starts with a sign or a digit. */
const VALUE_LIKE = /^#(?!todo|fixme|[#=*-])(?:\S+\s*(?:\s#.*)?$|[\d/!])/i;
/** The end of "see order #12" or "1px solid #fff". */
const CUT_OFF_END = / (#(?:\d+|(?=[a-f]*\d)[\da-f]{3}(?:[\da-f]{3})?|([a-f])\2{2}(?:\2{3})?))[ \t]*$/imy;

export function lostValuesIn(text: string, events: readonly Event[]): LostValue[] {
  if (!MAY_HAVE_ONE.test(text)) return [];
  const { EVENT_ID, SCALAR_STYLE } = load("js-yaml");
  const found: LostValue[] = [];
  let [end, plain]: [number, ScalarEvent | undefined] = [0, undefined];
  const collectionStarts: number[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      collectionStarts.pop();
    } else if (offsetOf(event) < 0) {
      const [passed = "", colon, comment = ""] = matchAt(BEFORE_EMPTY_VALUE, text, end);
      const owner = colon ? end - 1 : (collectionStarts.at(-1) ?? 0);
      end += passed.length;
      if (VALUE_LIKE.test(comment)) found.push(becameComment(comment, end - comment.length, owner));
      else if (plain && passed === "") found.push(...keyWithColon(text, plain));
      plain = undefined;
    } else if (event.type === EVENT_ID.SCALAR) {
      end = max(end, event.valueEnd, event.tagEnd, event.anchorEnd);
      plain = event.style === SCALAR_STYLE.PLAIN ? event : undefined;
      if (plain) found.push(...cutOff(text, plain));
    } else {
      [end, plain] = [event.type === EVENT_ID.ALIAS ? event.anchorEnd : event.start, undefined];
      if (event.type !== EVENT_ID.ALIAS) collectionStarts.push(end);
    }
  }
  return found;
}

function becameComment(comment: string, offset: number, owner: number): LostValue {
  const value = comment.replace(/\s+#.*|\s+$/, "");
  const cure = `Put it in quotes: ${print(value, 80)}. If it is a comment, put a space after the #.`;
  return { offset, owner, problem: `YAML reads ${cut(value, 80)} as a comment, so the value here is null.`, cure };
}

function cutOff(text: string, { valueStart, valueEnd }: ScalarEvent): LostValue[] {
  const [, comment] = valueEnd < 0 ? [] : matchAt(CUT_OFF_END, text, valueEnd);
  const value = comment ? text.slice(valueStart, valueEnd) : "";
  // After a single word, it may well be a comment that numbers the case.
  if (!comment || !value.includes(" ")) return [];
  const problem = `YAML reads ${comment} as a comment, so the value here is only ${print(value, 80)}.`;
  return [
    {
      offset: valueEnd - 1,
      problem,
      cure: "Put the whole value in quotes. If it is a comment, put a space after the #.",
    },
  ];
}

function keyWithColon(text: string, { valueStart, valueEnd }: ScalarEvent): LostValue[] {
  const key = text.slice(valueStart, valueEnd);
  if (!/^[\w$-]+:(?!\/\/)/.test(key)) return [];
  const cure = `Put a space after the colon: ${cut(key.replace(":", ": "), 80)}`;
  return [{ offset: valueStart, problem: `YAML reads ${print(key, 80)} as one key, with no value.`, cure }];
}

function matchAt(sticky: RegExp, text: string, offset: number): (string | undefined)[] {
  sticky.lastIndex = offset;
  return sticky.exec(text) ?? [];
}
