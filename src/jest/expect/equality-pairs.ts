import { isCollection, isIterator, isList } from "../../base/objects/type-checks";
import type { Equality } from "./equality-matchers";

/** Two values that a matcher of Jest's has compared. */
export interface Pair {
  /** Which call or result it is. */
  readonly label?: string;
  readonly path: readonly PropertyKey[];
  readonly received: unknown;
  readonly expected: unknown;
}

interface MockState {
  calls?: unknown[][];
  results?: { type: string; value: unknown }[];
}

/** What an equality matcher compared: the value, a property, each item, or each argument or result of a mock. */
export function pairsOf({ subject, received, expected: args }: Equality): Pair[] {
  const [expected] = args;
  if (subject === "value") return [{ path: [], received, expected }];
  if (subject === "property") return args.length > 1 ? [propertyPair(received, expected, args[1])] : [];
  if (subject === "items") {
    const items = isCollection(received) && !isIterator(received) ? [...received] : [];
    return items.map((item, index) => ({ path: [index], received: item, expected }));
  }
  const { calls = [], results = [] } = (received ?? {}) as MockState;
  const wanted = subject.startsWith("nth") ? args.slice(1) : args;
  const only = subject.startsWith("nth") ? Number(expected) : subject.startsWith("last") ? calls.length : undefined;
  return calls.flatMap((call, index): Pair[] => {
    if (only !== undefined && only !== index + 1) return [];
    const pair = (part: string, value: unknown, at: number): Pair => {
      return { label: `call ${index + 1}, ${part}`, path: [], received: value, expected: wanted[at] };
    };
    if (subject.endsWith("call")) {
      return call.slice(0, wanted.length).map((value, at) => pair(`argument ${at + 1}`, value, at));
    }
    return results[index]?.type === "return" ? [pair("result", results[index].value, 0)] : [];
  });
}

function propertyPair(holder: unknown, written: unknown, expected: unknown): Pair {
  const steps = isList(written) ? (written as PropertyKey[]) : (String(written).match(/[^.[\]]+/g) ?? [""]);
  const path = steps.map((step) => (typeof step === "string" && /^(0|[1-9]\d*)$/.test(step) ? Number(step) : step));
  const received = path.reduce((part, step) => (part as Record<PropertyKey, unknown> | undefined)?.[step], holder);
  return { path, received, expected };
}
