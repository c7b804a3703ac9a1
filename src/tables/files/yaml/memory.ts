// js-yaml keeps an object for every key and value of a file until all are read, which takes 10 to 50
// times the size of the text. Node cannot recover from a full heap, so the need is estimated first.

import type { Event } from "js-yaml";
import { misuse } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { shortPath } from "../../../base/paths/display";
import { printNumber } from "../../../base/text/print";
import type { DataFile } from "../text/data-file";
import { entriesIn } from "./scan";

const MIB = 2 ** 20;
/** What the parser's events take on a 64-bit V8, with their places in its list. */
const EVENT_BYTES = { scalar: 116, collection: 136 };
/** The list of events is copied as it grows, and V8 gives up before its heap is quite full. */
const USABLE_SHARE = 0.9;
/** The worst case is text such as `{a,b,c}`, with an event for each character. */
const MAX_BYTES_PER_CHARACTER = 150;

/** Whether the file is large enough that memory may run out. Throws if it would. */
export function checkMemory(file: DataFile): boolean {
  const { text } = file;
  if (text.length < MIB / 4) return false;
  if (text.length * MAX_BYTES_PER_CHARACTER < freeBytes()) return false;
  const needed = bytesToParse(text);
  if (needed < freeBytes()) return true;
  collectGarbage();
  if (needed < freeBytes()) return true;
  const heap = (bytes: number): number => Math.ceil(bytes / MIB / 256) * 256;
  throw misuse(
    `${shortPath(file.path)} needs about ${printNumber(Math.round(needed / MIB))} MiB to be read as YAML, which does not fit in ` +
      `this process's heap. Split it, save it as JSON Lines or CSV, which need far less, or run Jest with ` +
      `NODE_OPTIONS=--max-old-space-size=${heap(2 * needed)}.`,
    file.site,
  );
}

function freeBytes(): number {
  const { heap_size_limit: limit, used_heap_size: used } = load("node:v8").getHeapStatistics();
  // The limit includes the space for new objects, in which nothing stays.
  const newSpace = (parseInt(load("node:process").versions.node) >= 23 ? 192 : 48) * MIB;
  return USABLE_SHARE * (limit - newSpace - used);
}

/** Earlier test files may have left much garbage, which counts as used. Jest's leak detector does the same. */
function collectGarbage(): void {
  const [v8, vm] = [load("node:v8"), load("node:vm")];
  const wasExposed = vm.runInNewContext('typeof gc === "function"') as boolean;
  v8.setFlagsFromString("--expose-gc");
  vm.runInNewContext("globalThis.gc?.()");
  if (!wasExposed) v8.setFlagsFromString("--no-expose-gc");
}

function bytesToParse(text: string): number {
  let [scalars, collections] = [0, 0];
  for (const { dashes, hasKey, value } of entriesIn(text)) {
    const opensCollection = value.end === value.start || (dashes > 0 && hasKey);
    // Any other line continues the text above it.
    if (hasKey || dashes > 0) scalars += Number(hasKey) + Number(value.end > value.start && value.collections === 0);
    scalars += value.scalars;
    collections += value.collections + Number(opensCollection) + Math.max(0, dashes - 1);
  }
  // The parser works on a copy of the text.
  return scalars * EVENT_BYTES.scalar + collections * EVENT_BYTES.collection + text.length;
}

/** `events` for one pass from first to last, in which each is let go once it is passed. The values then take their place. */
export function releasedAsRead(events: (Event | undefined)[]): Event[] {
  return new Proxy(events, {
    get(list, key) {
      if (key === "length") return list.length;
      const index = +(key as string);
      const event = list[index];
      list[index] = undefined;
      return event;
    },
  }) as Event[];
}
