import { isObject, isPrimitive } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { classOf } from "./classes";
import { hasNativeState, isKey } from "./node-objects";
import { fieldKeysOf, membersOf, type Fields } from "./parts";
import { kindOf } from "./kinds";

const MOST_OBJECTS_SEARCHED = 10_000;

/** The way from a value to one of its parts: a field's key, an index, or the key of a map's entry. */
export type Step = PropertyKey | { readonly key: unknown };

export function printStep(step: Step): string {
  if (typeof step === "object") return `.get(${print(step.key)})`;
  return typeof step === "string" && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(step)
    ? `.${step}`
    : `[${print(step)}]`;
}

/** The path along objects that each hold the next, as in `.users[0].avatar`. What `toJSON` made adds no step. */
export function pathAlong(chain: readonly object[]): string {
  return chain.map((part, at) => (at > 0 ? pathBetween(chain[at - 1] as object, part) : "")).join("");
}

function pathBetween(start: object, end: object): string {
  const paths = new Map([[start, ""]]);
  for (const [holder, path] of paths) {
    for (const [step, part] of stepsFrom(holder)) {
      if (part === end) return path + printStep(step);
      if (isObject(part) && !paths.has(part) && paths.size < MOST_OBJECTS_SEARCHED)
        paths.set(part, path + printStep(step));
    }
  }
  return "";
}

function* stepsFrom(holder: object): Generator<[step: Step, part: unknown]> {
  const kind = kindOf(holder);
  for (const key of fieldKeysOf(holder, kind)) yield [key, (holder as Fields)[key]];
  for (const [index, member] of membersOf(holder, kind).entries()) {
    const parts = kind === "map" ? (member as unknown[]) : [member];
    for (const part of parts) yield [kind === "map" && isPrimitive(parts[0]) ? { key: parts[0] } : index, part];
  }
}

/** Says what a value is that shows nothing, and what to do about it. Words that follow "is". */
export function describeUnseen(value: object): string {
  const [name, kind] = [classOf(value), kindOf(value)];
  const what = name === "Object" || name === "" ? "an iterator" : `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
  if (kind === "weak") return `${what}, which cannot list what it holds. Use the entries that matter instead.`;
  if (kind === "deferred") return `${what}, which does not show what it holds. Await or read it first.`;
  if (isKey(value) || hasNativeState(value)) {
    return `${what}, whose state is kept in native code. Use what its methods give instead.`;
  }
  return `${what}, which keeps all its state private. Give it a getter, a toJSON or a snapshot serializer.`;
}
