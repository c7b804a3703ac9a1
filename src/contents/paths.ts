import { isObject, isPrimitive } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { classOf } from "./classes";
import { fieldKeysOf, membersOf, type Fields } from "./parts";
import { kindOf } from "./sorts";

const MOST_OBJECTS_SEARCHED = 10_000;

export function stepToField(key: string | symbol): string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${print(key, 40)}]`;
}

export function stepToEntry(key: unknown, index: number): string {
  return isPrimitive(key) ? `.get(${print(key, 40)})` : `[${index}]`;
}

/** The path along objects that each hold the next, as in `.users[0].avatar`. What `toJSON` made adds no step. */
export function pathAlong(chain: readonly object[]): string {
  return chain.map((part, at) => (at > 0 ? pathBetween(chain[at - 1] as object, part) : "")).join("");
}

function pathBetween(start: object, end: object): string {
  const paths = new Map([[start, ""]]);
  for (const [holder, path] of paths) {
    for (const [step, part] of stepsFrom(holder)) {
      if (part === end) return path + step;
      if (isObject(part) && !paths.has(part) && paths.size < MOST_OBJECTS_SEARCHED) paths.set(part, path + step);
    }
  }
  return "";
}

function* stepsFrom(holder: object): Generator<[step: string, part: unknown]> {
  const sort = kindOf(holder);
  for (const key of fieldKeysOf(holder, sort)) yield [stepToField(key), (holder as Fields)[key]];
  for (const [index, member] of membersOf(holder, sort).entries()) {
    if (sort !== "map") yield [`[${index}]`, member];
    else for (const part of member as unknown[]) yield [stepToEntry((member as unknown[])[0], index), part];
  }
}

/** Says what a value is that shows nothing, and what to do about it. Words that follow "is". */
export function describeUnseen(value: object): string {
  const [name, sort] = [classOf(value), kindOf(value)];
  const what = name === "Object" || name === "" ? "an iterator" : `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
  if (sort === "weak") return `${what}, which cannot list what it holds. Use the entries that matter instead.`;
  if (sort === "deferred") return `${what}, which does not show what it holds. Await or read it first.`;
  return `${what}, which keeps all its state private. Give it a getter, a toJSON or a snapshot serializer.`;
}
