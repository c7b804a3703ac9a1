// Reads an instance's getters. They are the user's code, and may throw, cache their result in a field, or make up
// a new answer each time. So each is read twice, and the instance's own fields are put back afterwards.
import { ignoreRejection } from "../base/async/eventually";
import { messageOf } from "../base/errors/amend";
import { getOrCreate } from "../base/modules/state";
import { isObject, isPrimitive, setField, typeTagOf } from "../base/objects/type-checks";
import { hasOwn, is, NativeMap, objectPrototype } from "./built-ins";
import { classOf, isPlain, scriptedAncestorsOf } from "./classes";
import { kindOf } from "./kinds";
import { fieldKeysOf, membersOf, ownKeysOf, type Fields } from "./parts";

type Descriptors = Map<PropertyKey, PropertyDescriptor | undefined>;

/** The answer of a getter that throws, where its message is not wanted. */
export const THROWS = Symbol("throws");

/** How many instances in a row may each be made by a getter of the one before. */
const LONGEST_LINEAGE = 3;

export class GetterReader {
  /** Whether any getter was read beside an instance's fields. */
  hasReadPublic = false;
  /** For an instance that a getter made on the spot, the classes whose getters led to it. */
  private readonly lineages = new NativeMap<object, readonly string[]>();
  private readonly publicAnswers = new NativeMap<object, [string, unknown][]>();

  /** The getters that serve as the fields of an instance which has none. Stored golden files hold these answers. */
  readAsFields(owner: object, names: readonly string[]): Fields {
    const fields: Fields = {};
    const read = (name: string): unknown => outcomeOf(() => (owner as Fields)[name]);
    for (const name of new Set(names)) {
      const [first, second] = leavingNoFields(owner, () => [read(name), read(name)]);
      if (this.isState(owner, first, second, isBareInstance)) setField(fields, name, second);
    }
    return fields;
  }

  /** The public getters of an instance that shows fields or items as well. */
  readPublic(owner: object): [name: string, answer: unknown][] {
    const names = publicGettersOf(owner);
    if (names.length === 0 || (this.lineages.get(owner)?.length ?? 0) > LONGEST_LINEAGE) return [];
    this.hasReadPublic = true;
    return getOrCreate(this.publicAnswers, owner, () => {
      const [first, second] = readTwice(owner, names);
      const isInstance = (part: object): boolean => !isPlain(part) && publicGettersOf(part).length > 0;
      return names.flatMap((name, at): [string, unknown][] =>
        this.isState(owner, first[at], second[at], isInstance) ? [[name, second[at]]] : [],
      );
    });
  }

  /** A new function or promise differs at every read, and a getter such as `negated` would lead on for ever. */
  private isState(owner: object, first: unknown, second: unknown, leadsOn: (part: object) => boolean): boolean {
    if (is(first, second)) return true;
    if (isPrimitive(second)) return false;
    const lineage = [...(this.lineages.get(owner) ?? []), classOf(owner)];
    const made = objectsMadeAnew(first, second as object);
    const isMadeUp = (part: object): boolean =>
      typeof part === "function" || kindOf(part) === "deferred" || (lineage.includes(classOf(part)) && leadsOn(part));
    if (made.some(isMadeUp)) return false;
    for (const part of made) this.lineages.set(part, lineage);
    return true;
  }
}

export function isBareInstance(value: object): boolean {
  return !isPlain(value) && ownKeysOf(value).length === 0;
}

/** Asking for a property's descriptor would load it if Node defines it lazily, which can crash Node in a test file. */
export function gettersOf(holders: readonly object[]): string[] {
  return holders.flatMap((holder) => Object.getOwnPropertyNames(holder).filter((name) => getterOf(holder, name)));
}

/** The getter that gives a property, be it the object's own or inherited. */
export function getterOf(owner: object, key: PropertyKey): object | undefined {
  return (objectPrototype as { __lookupGetter__(key: PropertyKey): object | undefined }).__lookupGetter__.call(
    owner,
    key,
  );
}

/** An own getter that is enumerable counts among the fields. An error's `stack` is a getter in later versions of Node. */
function publicGettersOf(owner: object): string[] {
  // Their getters load modules and print warnings.
  if (typeTagOf(owner) === "process" || hasOwn(owner, "globalThis")) return [];
  const names = gettersOf([...(kindOf(owner) === "record" ? [owner] : []), ...scriptedAncestorsOf(owner)]);
  return [...new Set(names)].filter(
    (name) => !name.startsWith("_") && !objectPrototype.propertyIsEnumerable.call(owner, name),
  );
}

/** Reads them all and then all again, so that one which follows another's counter is seen to vary too. */
export function readTwice(owner: object, names: readonly PropertyKey[]): [first: unknown[], second: unknown[]] {
  const readAll = (): unknown[] => names.map((name) => answerOf(owner, name));
  const before = describeFields(owner);
  const first = readAll();
  const written = restoreFields(owner, before);
  const second = readAll();
  // A getter that writes a field only once remembers elsewhere that it did, and would break without that field.
  if (!restoreFields(owner, before) && written) restoreFields(owner, written);
  return [first, second];
}

/** Gives the fields as they were just now, if they had to be changed. */
function restoreFields(owner: object, wanted: Descriptors): Descriptors | undefined {
  const found = describeFields(owner);
  const changed = [...new Set([...wanted.keys(), ...found.keys()])].filter(
    (key) => found.has(key) !== wanted.has(key) || !is(found.get(key)?.value, wanted.get(key)?.value),
  );
  for (const key of changed) {
    const descriptor = wanted.get(key);
    if (descriptor) Reflect.defineProperty(owner, key, descriptor);
    else Reflect.deleteProperty(owner, key);
  }
  return changed.length > 0 ? found : undefined;
}

function describeFields(owner: object): Descriptors {
  return new NativeMap(ownKeysOf(owner).map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key)]));
}

export function answerOf(owner: object, key: PropertyKey): unknown {
  return outcomeOf(
    () => (owner as Fields)[key],
    () => THROWS,
  );
}

/** What a getter or `toJSON` gives. If it throws, the message counts as its result. */
export function outcomeOf(
  work: () => unknown,
  ifThrown = (error: unknown): unknown => `[Throws: ${messageOf(error)}]`,
): unknown {
  try {
    const result = work();
    ignoreRejection(result);
    return result;
  } catch (error) {
    return ifThrown(error);
  }
}

/** Runs code of the user's that may cache its result in a new field, which would look like a change. */
export function leavingNoFields<Result>(value: object, work: () => Result): Result {
  const before = new Set(Reflect.ownKeys(value));
  try {
    return work();
  } finally {
    for (const key of ownKeysOf(value)) if (!before.has(key)) Reflect.deleteProperty(value, key);
  }
}

/** The objects in the second answer that are not in the same place in the first. */
function objectsMadeAnew(first: unknown, second: object): object[] {
  const counterparts = new NativeMap<object, unknown>([[second, first]]);
  for (const [made, counterpart] of counterparts) {
    const earlier = partsOf(counterpart);
    partsOf(made).forEach((part, at) => {
      if (!isPrimitive(part) && part !== earlier[at] && !counterparts.has(part as object))
        counterparts.set(part as object, earlier[at]);
    });
  }
  return [...counterparts.keys()];
}

/** Runs no getter, since those could make new objects without end. */
function partsOf(holder: unknown): unknown[] {
  if (!isObject(holder)) return [];
  const kind = kindOf(holder);
  const fieldAt = (key: PropertyKey): unknown => Reflect.getOwnPropertyDescriptor(holder, key)?.value;
  return [...membersOf(holder, kind), ...fieldKeysOf(holder, kind).map(fieldAt)];
}
