import { setField } from "../../base/objects/type-checks";
import type { Fields } from "../parts";
import { Recording } from "./recording";

/** Builds data from what was recorded, such that a printer shows every part of it. */
export function replicaOf(recording: unknown, made = new Map<Recording, unknown>()): unknown {
  if (!(recording instanceof Recording)) return recording;
  if (made.has(recording)) return made.get(recording);
  const partOf = (part: unknown): unknown => replicaOf(part, made);
  const fields = [...recording.fields].filter(([key]) => key !== "toJSON");
  if (recording.view && fields.length === 0) {
    made.set(recording, "[Circular]");
    return made.set(recording, partOf(recording.view.shown)).get(recording);
  }
  const core = emptyCoreOf(recording);
  // Printers pass over the fields of a built-in. A date stays a date, since `change(...).by` subtracts it.
  const isBare = core !== undefined && (fields.length === 0 || recording.kind === "date");
  const replica = (isBare ? core : core === undefined ? {} : { "[[contents]]": core }) as Fields;
  made.set(recording, replica);
  recording.members.forEach((member, index) => {
    if (core instanceof Map) core.set(...(partOf(member) as [unknown, unknown]));
    else if (core instanceof Set) core.add(partOf(member));
    else (core as unknown[])[index] = partOf(member);
  });
  for (const [key, field] of fields) setField(replica, key as string, partOf(field));
  if (recording.view) replica["[[shown]]"] = partOf(recording.view.shown);
  return replica;
}

/** The built-in that holds an object's members or its atom, still without the members. Nothing if it has only fields. */
function emptyCoreOf({ kind, atom, copy, members, original, isOpaque }: Recording): unknown {
  if (kind === "list" || kind === "iterable") return new Array<unknown>(members.length);
  if (kind === "map") return new Map();
  if (kind === "set") return new Set();
  if (kind === "date") return new Date(atom as number);
  if (kind === "boxed") return atom;
  if (kind === "bytes" || kind === "node") return copy;
  return (kind === "record" || kind === "error") && !isOpaque ? undefined : original;
}
