/**
 * An error that differs from `original` in nothing but `changes`. It is no copy, since private
 * state cannot be copied: it has the same class and fields, and its getters and methods ask the original.
 */
export function forwardingErrorFor(original: Error, changes: { message: string; stack: string }): Error {
  const standIn = Object.setPrototypeOf(new Error(), forwardingPrototype(original)) as Error;
  for (const key of Reflect.ownKeys(original)) {
    const own = Object.getOwnPropertyDescriptor(original, key);
    if (!own || key in changes) continue;
    const copied = "value" in own ? { ...own, writable: true, configurable: true } : accessor(original, key, own);
    Object.defineProperty(standIn, key, copied);
  }
  for (const [key, value] of Object.entries(changes)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
    Object.defineProperty(standIn, key, { value, enumerable, writable: true, configurable: true });
  }
  return standIn;
}

/** The original's prototype or, if its classes have members, an heir of it that passes each on. */
function forwardingPrototype(original: Error): object | null {
  const prototype = parentOf(original);
  const heir = Object.create(prototype) as object;
  for (let level = prototype; level && !isBuiltInRoot(level); level = parentOf(level)) {
    for (const key of Reflect.ownKeys(level)) {
      const member = Object.getOwnPropertyDescriptor(level, key);
      if (!member || key === "constructor" || Object.hasOwn(heir, key)) continue;
      if (!("value" in member)) Object.defineProperty(heir, key, accessor(original, key, member));
      else if (typeof member.value === "function") {
        const value = (member.value as () => unknown).bind(original);
        Object.defineProperty(heir, key, { ...member, value });
      }
    }
  }
  return Reflect.ownKeys(heir).length > 0 ? heir : prototype;
}

/** Jest sends an error's enumerable fields to its reporters, and would crash on one that throws. */
function accessor(original: Error, key: PropertyKey, { enumerable }: PropertyDescriptor): PropertyDescriptor {
  const get = (): unknown => Reflect.get(original, key);
  const set = (value: unknown): void => void Reflect.set(original, key, value);
  return { get, set, configurable: true, enumerable: enumerable === true && isReadable(get) };
}

function isReadable(get: () => unknown): boolean {
  try {
    get();
    return true;
  } catch {
    return false;
  }
}

function parentOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

/** `Object.prototype` or `Error.prototype`, of any realm. Their methods work on any object. */
function isBuiltInRoot(prototype: object): boolean {
  const parent = parentOf(prototype);
  return !parent || (!parentOf(parent) && Object.getOwnPropertyDescriptor(prototype, "name")?.value === "Error");
}
