// Records what a value holds at one moment, so that a later change in place can be found by comparing.
import { isObject } from "../../base/objects/type-checks";
import { hasOwn, NativeMap } from "../built-ins";
import { classOf, hasPrivateState } from "../classes";
import { copyBytes } from "../copy";
import type { DomNode } from "../nodes";
import { atomOf, errorKeysOf, hasToJson, membersOf, type Fields } from "../parts";
import { printWhole } from "../printing/print";
import { isPlainData, isUnordered, kindOf, type ValueKind } from "../kinds";
import { leavingNoFields, outcomeOf, Viewer } from "../views";

/** What one object recording. Each of its parts is another `Recording`, or is kept as it is. */
export class Recording {
  readonly className: string;
  readonly fields = new NativeMap<string | symbol, unknown>();
  members: unknown[] = [];
  isUnordered = false;
  /** The primitive that it wraps, such as the time of a date. */
  atom: unknown;
  /** A copy of its bytes, or of its DOM tree. */
  copy: unknown;
  /** What its serializer, `toJSON` or getters showed. */
  view: { readonly shown: unknown } | undefined;
  /** It has private state, and no view of it. */
  isOpaque = false;

  constructor(
    readonly original: object,
    readonly kind: ValueKind,
  ) {
    this.className = classOf(original);
  }
}

/** Records all that can be seen of a value. With `plainOnly`, only its plain data. */
export function record(root: unknown, plainOnly: boolean): unknown {
  const known = new NativeMap<object, Recording>();
  const viewer = new Viewer();

  function visit(value: unknown): unknown {
    if (!isObject(value)) return value;
    const earlier = known.get(value);
    if (earlier) return earlier;
    const kind = kindOf(value);
    if (plainOnly && !isPlainData(value, kind)) return value;
    const recording = new Recording(value, kind);
    known.set(value, recording);
    if (!plainOnly) recordView(recording);
    recording.atom = atomOf(value, kind);
    recording.copy = kind === "bytes" ? copyBytes(value) : kind === "node" ? cloneOf(value) : undefined;
    recording.isUnordered = !plainOnly && isUnordered(value, kind);
    const members = plainOnly && kind === "iterable" ? [] : membersOf(value, kind);
    // `map` would call the constructor of a subclass.
    recording.members.length = members.length;
    members.forEach((member, index) => (recording.members[index] = visit(member)));
    const fields =
      kind === "error" ? errorKeysOf(value).map((key) => [key, value[key]] as const) : viewer.fieldsOf(value, kind);
    for (const [key, field] of fields)
      if (!plainOnly || typeof key === "string") recording.fields.set(key, visit(field));
    return recording;
  }

  function recordView(recording: Recording): void {
    const { original, kind } = recording;
    const view = viewer.viewOf(original, kind);
    if (view?.through === "nothing") recording.isOpaque = true;
    else if (view?.through === "serializer") recording.view = { shown: printWhole(original).text };
    else if (view?.through === "getters") recording.view = { shown: visit(view.fields) };
    // Beside own fields, `toJSON` can add only what is private, or in a closure.
    else if (
      kind === "record" &&
      hasToJson(original) &&
      (view || hasOwn(original, "toJSON") || hasPrivateState(original))
    ) {
      recording.view = { shown: visit(leavingNoFields(original, () => outcomeOf(() => original.toJSON()))) };
    }
  }

  return visit(root);
}

/** A shadow root refuses to be cloned. */
function cloneOf(node: object): unknown {
  return "host" in node && "mode" in node ? (node as Fields).innerHTML : (node as DomNode).cloneNode(true);
}
