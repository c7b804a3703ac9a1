import { setField } from "../base/objects/type-checks";
import type { Fields } from "./parts";
import { Held } from "./record";

/** Builds data from what was recorded, such that a printer shows every part of it. */
export function replicaOf(held: unknown, made = new Map<Held, unknown>()): unknown {
  if (!(held instanceof Held)) return held;
  if (made.has(held)) return made.get(held);
  const partOf = (part: unknown): unknown => replicaOf(part, made);
  const fields = [...held.fields].filter(([key]) => key !== "toJSON");
  if (held.view && fields.length === 0) {
    made.set(held, "[Circular]");
    return made.set(held, partOf(held.view.shown)).get(held);
  }
  const core = emptyCoreOf(held);
  // Printers pass over the fields of a built-in. A date stays one, to be reckoned with.
  const isBare = core !== undefined && (fields.length === 0 || held.sort === "date");
  const replica = (isBare ? core : core === undefined ? {} : { "[[contents]]": core }) as Fields;
  made.set(held, replica);
  held.members.forEach((member, index) => {
    if (core instanceof Map) core.set(...(partOf(member) as [unknown, unknown]));
    else if (core instanceof Set) core.add(partOf(member));
    else (core as unknown[])[index] = partOf(member);
  });
  for (const [key, field] of fields) setField(replica, key as string, partOf(field));
  if (held.view) replica["[[shown]]"] = partOf(held.view.shown);
  return replica;
}

function emptyCoreOf({ sort, atom, copy, members, original, isSealed }: Held): unknown {
  switch (sort) {
    case "list":
    case "iterable":
      return new Array<unknown>(members.length);
    case "map":
      return new Map();
    case "set":
      return new Set();
    case "date":
      return new Date(atom as number);
    case "boxed":
      return atom;
    case "bytes":
    case "node":
      return copy;
    case "record":
    case "error":
      return isSealed ? original : undefined;
    default:
      return original;
  }
}
