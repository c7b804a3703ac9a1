/**
 * An error that differs from `original` in nothing but `changes`. It is no copy, since private
 * state cannot be copied: it has the same class and fields, and its getters and methods ask the original.
 */
export function forwardingErrorFor(original: Error, changes: { message: string; stack: string }): Error {
  const forwarder = Object.setPrototypeOf(new Error(), forwardingPrototype(original)) as Error;
  // Redefining `stack` would first format the new error's own, which runs source maps.
  delete forwarder.stack;
  for (const key of Reflect.ownKeys(original)) {
    const own = Object.getOwnPropertyDescriptor(original, key);
    if (!own || key in changes) continue;
    const copied = "value" in own ? { ...own, writable: true, configurable: true } : accessor(original, key, own);
    Object.defineProperty(forwarder, key, copied);
  }
  for (const [key, value] of Object.entries(changes)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
    Object.defineProperty(forwarder, key, { value, enumerable, writable: true, configurable: true });
  }
  return forwarder;
}

/** The original's prototype or, if its classes have members, a child of it that forwards each to the original. */
function forwardingPrototype(original: Error): object | null {
  const prototype = parentOf(original);
  const child = Object.create(prototype) as object;
  for (let level = prototype; level && !isBuiltInRoot(level); level = parentOf(level)) {
    for (const key of Reflect.ownKeys(level)) {
      const member = Object.getOwnPropertyDescriptor(level, key);
      if (!member || key === "constructor" || Object.hasOwn(child, key)) continue;
      if (!("value" in member)) Object.defineProperty(child, key, accessor(original, key, member));
      if (typeof member.value !== "function") continue;
      Object.defineProperty(child, key, { ...member, value: (member.value as () => unknown).bind(original) });
    }
  }
  return Reflect.ownKeys(child).length > 0 ? child : prototype;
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

/** `Object.prototype` or `Error.prototype`, of any realm. Tchild methods work on any object. */
function isBuiltInRoot(prototype: object): boolean {
  const parent = parentOf(prototype);
  return !parent || (!parentOf(parent) && Object.getOwnPropertyDescriptor(prototype, "name")?.value === "Error");
}
