import { setField } from "../../base/objects/type-checks";
import { THROWS } from "../getters";
import type { Fields } from "../parts";
import { Recording } from "./recording";

/** Builds data from what was recorded, such that a printer shows every part of it. */
export function replicaOf(root: unknown): unknown {
  const replicas = new Map<Recording, unknown>();
  // A replica is filled after it is made, so that a long chain of objects does not overflow the call stack.
  const unfilled: (() => void)[] = [];

  function partFor(part: unknown): unknown {
    if (!(part instanceof Recording)) return part;
    if (!replicas.has(part)) replicas.set(part, "[Circular]").set(part, start(part));
    return replicas.get(part);
  }

  function start(recording: Recording): unknown {
    const { view, kind, members, getters = [], original } = recording;
    const fields = [...recording.fields].filter(([key, field]) => key !== "toJSON" && field !== THROWS);
    if (view && fields.length === 0) return partFor(view.shown);
    const core = emptyCoreOf(recording);
    // Printers pass over the fields of a built-in. A date stays a date, since `change(...).by` subtracts it.
    const isBare = core !== undefined && (fields.length === 0 || kind === "date");
    const replica = (isBare ? core : core === undefined ? {} : { "[[contents]]": core }) as Fields;
    unfilled.push(() => {
      members.forEach((member, index) => {
        if (core instanceof Map) core.set(...((member as Recording).members.map(partFor) as [unknown, unknown]));
        else if (core instanceof Set) core.add(partFor(member));
        else (core as unknown[])[index] = partFor(member);
      });
      for (const [key, field] of fields) setField(replica, key as string, partFor(field));
      if (view) replica["[[shown]]"] = partFor(view.shown);
      // As on the original, they can be read and are not listed.
      for (const [key, answer] of replica === original ? [] : getters) {
        if (answer !== THROWS && !(key in replica)) Object.defineProperty(replica, key, { value: partFor(answer) });
      }
    });
    return replica;
  }

  const whole = partFor(root);
  for (const fill of unfilled) fill();
  return whole;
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
