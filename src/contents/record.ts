import { isObject } from "../base/objects/type-checks";
import { hasOwn, NativeMap } from "./built-ins";
import { classOf, hasPrivateState } from "./classes";
import { copyBytes } from "./copy";
import type { DomNode } from "./nodes";
import { atomOf, errorKeysOf, hasToJson, membersOf, type Fields } from "./parts";
import { printWhole } from "./print";
import { isPlainData, isUnordered, kindOf, type ValueKind } from "./sorts";
import { leavingNoFields, outcomeOf, Viewer } from "./views";

/** What one object held. Each of its parts is another `Held`, or stands for itself. */
export class Held {
  readonly className: string;
  readonly fields = new NativeMap<string | symbol, unknown>();
  members: unknown[] = [];
  isUnordered = false;
  atom: unknown;
  /** A copy of its bytes, or of its DOM tree. */
  copy: unknown;
  /** What its serializer, `toJSON` or getters showed. */
  view: { readonly shown: unknown } | undefined;
  isSealed = false;

  constructor(
    readonly original: object,
    readonly sort: ValueKind,
  ) {
    this.className = classOf(original);
  }
}

/** Records all that can be seen of a value. With `plainOnly`, only its plain data. */
export function record(root: unknown, plainOnly: boolean): unknown {
  const known = new NativeMap<object, Held>();
  const viewer = new Viewer();

  function visit(value: unknown): unknown {
    if (!isObject(value)) return value;
    const earlier = known.get(value);
    if (earlier) return earlier;
    const sort = kindOf(value);
    if (plainOnly && !isPlainData(value, sort)) return value;
    const held = new Held(value, sort);
    known.set(value, held);
    if (!plainOnly) look(held);
    held.atom = atomOf(value, sort);
    held.copy = sort === "bytes" ? copyBytes(value) : sort === "node" ? cloneOf(value) : undefined;
    held.isUnordered = !plainOnly && isUnordered(value, sort);
    const members = plainOnly && sort === "iterable" ? [] : membersOf(value, sort);
    // `map` would call the constructor of a subclass.
    held.members.length = members.length;
    members.forEach((member, index) => (held.members[index] = visit(member)));
    const fields =
      sort === "error" ? errorKeysOf(value).map((key) => [key, value[key]] as const) : viewer.fieldsOf(value, sort);
    for (const [key, field] of fields) if (!plainOnly || typeof key === "string") held.fields.set(key, visit(field));
    return held;
  }

  function look(held: Held): void {
    const { original, sort } = held;
    const view = viewer.viewOf(original, sort);
    if (view?.through === "sealed") held.isSealed = true;
    else if (view?.through === "serializer") held.view = { shown: printWhole(original).text };
    else if (view?.through === "getters") held.view = { shown: visit(view.fields) };
    // Beside own fields, `toJSON` can add only what is private, or in a closure.
    else if (
      sort === "record" &&
      hasToJson(original) &&
      (view || hasOwn(original, "toJSON") || hasPrivateState(original))
    ) {
      held.view = { shown: visit(leavingNoFields(original, () => outcomeOf(() => original.toJSON()))) };
    }
  }

  return visit(root);
}

/** A shadow root refuses to be cloned. */
function cloneOf(node: object): unknown {
  return "host" in node && "mode" in node ? (node as Fields).innerHTML : (node as DomNode).cloneNode(true);
}
