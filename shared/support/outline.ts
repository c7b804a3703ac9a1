export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

/** The name of a value's class, which unlike the class itself is the same in every realm. */
export function classOf(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null;
  return prototype?.constructor?.name ?? "Object";
}

/**
 * The data that a value holds now, to compare with what it holds later. Instances of other classes
 * than the built-in ones stand for themselves, since they may well cache things.
 */
export function outline(value: unknown, around: readonly unknown[] = []): unknown {
  if (!isObject(value)) return value;
  if (around.includes(value)) return "[Circular]";
  const inner = (part: unknown): unknown => outline(part, [...around, value]);
  const kind = classOf(value);
  if (kind === "Object") return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
  if (kind === "Date") return new Date(Number(value));
  if (!(Symbol.iterator in value)) return value;
  const isCollection = ["Array", "Map", "Set"].includes(kind) || ArrayBuffer.isView(value);
  return isCollection ? Array.from(value as unknown as Iterable<unknown>, inner) : value;
}
