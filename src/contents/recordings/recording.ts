// Records what a value holds at one moment, so that a later change in place can be found by comparing.
import { misuse } from "../../base/errors/misuse";
import { isObject } from "../../base/objects/type-checks";
import { printNumber } from "../../base/text/print";
import { hasOwn, NativeMap } from "../built-ins";
import { classOf, hasPrivateState, isPlain } from "../classes";
import { copyBytes } from "../copy";
import { answerOf, getterOf, leavingNoFields, outcomeOf } from "../getters";
import { isImmutable, isPlainData, isUnordered, kindOf, type ValueKind } from "../kinds";
import type { DomNode } from "../nodes";
import { atomOf, errorKeysOf, fieldKeysOf, hasToJson, membersOf, type Fields } from "../parts";
import { printWhole, TOO_LARGE_TO_PRINT } from "../printing/print";
import { Viewer, type View } from "../views";

export type Key = string | symbol;

/** What one object held. Each of its parts is another `Recording`, or is kept as it is. */
export class Recording {
  readonly className: string;
  readonly fields = new NativeMap<Key, unknown>();
  /** The answers of the public getters that it has beside its fields. */
  getters: Map<Key, unknown> | undefined;
  /** The getter behind each field or answer that one gave, and the object that it was read from. */
  sources: Map<Key, Getter> | undefined;
  members: unknown[] = [];
  isUnordered = false;
  /** The primitive that it wraps, such as the time of a date. */
  atom: unknown;
  /** A copy of its bytes, or of its DOM tree. */
  copy: unknown;
  /** What its serializer, `toJSON` or getters showed in the place of fields. */
  view: { readonly shown: unknown } | undefined;
  /** It has private state, and no view of it. */
  isOpaque = false;

  constructor(
    readonly original: object,
    public kind: ValueKind,
  ) {
    this.className = classOf(original);
  }
}

export interface Getter {
  readonly owner: object;
  readonly key: Key;
  readonly get: object;
}

/** Getters can make new objects without end. */
const MOST_OBJECTS_FROM_GETTERS = 500_000;
const KINDS_WITH_GETTERS: readonly ValueKind[] = ["record", "iterable", "list", "map", "set", "date", "error"];

/** Records all that can be seen of a value. With `plainOnly`, only its plain data. */
export function record(root: unknown, plainOnly = false): unknown {
  const viewer = new Viewer();
  const recording = new Recorder(viewer, plainOnly).record(root);
  // A getter may have filled a cache in an object that was already recorded. The viewer keeps their answers.
  return viewer.getters.hasReadPublic ? new Recorder(viewer, plainOnly).record(root) : recording;
}

export function originalOf(part: unknown): unknown {
  return part instanceof Recording ? part.original : part;
}

class Recorder {
  private readonly recordings = new NativeMap<object, Recording>();
  /** For the answers that serve as an instance's fields, that instance. */
  private readonly owners = new NativeMap<object, object>();
  private objectsFromGetters = 0;

  constructor(
    private readonly viewer: Viewer,
    private readonly plainOnly: boolean,
  ) {}

  /** Goes breadth first, since a chain of objects can be longer than the call stack is deep. */
  record(root: unknown): unknown {
    const whole = this.partFor(root);
    for (const recording of this.recordings.values()) this.fill(recording);
    return whole;
  }

  private partFor(value: unknown): unknown {
    if (!isObject(value)) return value;
    let recording = this.recordings.get(value);
    if (recording) return recording;
    const kind = kindOf(value);
    if (this.plainOnly && !isPlainData(value, kind)) return value;
    this.recordings.set(value, (recording = new Recording(value, kind)));
    return recording;
  }

  private fill(recording: Recording): void {
    const { original } = recording;
    const view = this.plainOnly ? undefined : this.viewer.viewOf(original, recording.kind);
    if (!this.plainOnly) this.fillHiddenState(recording, view);
    const { kind } = recording;
    recording.atom = atomOf(original, kind);
    recording.copy = kind === "bytes" ? copyBytes(original) : kind === "node" ? cloneOf(original) : undefined;
    recording.isUnordered = !this.plainOnly && isUnordered(original, kind);
    const members = this.plainOnly && kind === "iterable" ? [] : membersOf(original, kind);
    // `map` would call the constructor of a subclass.
    recording.members.length = members.length;
    members.forEach((member, index) => (recording.members[index] = this.partFor(member)));
    if (view && view.through !== "identity") return;
    for (const key of kind === "error" ? errorKeysOf(original) : fieldKeysOf(original, kind)) {
      if (this.plainOnly && typeof key !== "string") continue;
      const field = getterOf(original, key) ? answerOf(original, key) : (original as Fields)[key];
      recording.fields.set(key, this.propertyFor(recording, key, field));
    }
  }

  private fillHiddenState(recording: Recording, view: View | undefined): void {
    const { original, kind } = recording;
    if (view?.through === "nothing") recording.isOpaque = true;
    else if (view?.through === "identity") recording.kind = "deferred";
    else if (view?.through === "serializer") recording.view = { shown: serialized(original) };
    else if (view?.through === "getters") {
      this.owners.set(view.fields, original);
      recording.view = { shown: this.partFor(view.fields) };
    } else if (kind === "record" && hasToJson(original) && (view || mayShowMoreAsJson(original))) {
      recording.view = { shown: this.partFor(leavingNoFields(original, () => outcomeOf(() => original.toJSON()))) };
    }
    if ((view && view.through !== "identity") || isPlain(original)) return;
    const asFields = this.viewer.gettersAsFields(original, kind);
    for (const [name, answer] of asFields) recording.fields.set(name, this.propertyFor(recording, name, answer));
    if (asFields.length > 0 || !KINDS_WITH_GETTERS.includes(kind) || isImmutable(original)) return;
    for (const [name, answer] of this.viewer.getters.readPublic(original)) {
      (recording.getters ??= new NativeMap()).set(name, this.propertyFor(recording, name, answer));
    }
  }

  private propertyFor(recording: Recording, key: Key, value: unknown): unknown {
    const owner = this.owners.get(recording.original) ?? recording.original;
    const get = getterOf(owner, key);
    if (!get) return this.partFor(value);
    (recording.sources ??= new NativeMap()).set(key, { owner, key, get });
    if (isObject(value) && !this.recordings.has(value) && ++this.objectsFromGetters > MOST_OBJECTS_FROM_GETTERS) {
      const amount = printNumber(MOST_OBJECTS_FROM_GETTERS);
      throw misuse(`The value's getters give more than ${amount} objects. Read only the part that matters.`);
    }
    return this.partFor(value);
  }
}

/** Beside own fields, `toJSON` can add only what is private, or in a closure. */
function mayShowMoreAsJson(value: object): boolean {
  return hasOwn(value, "toJSON") || hasPrivateState(value);
}

function serialized(value: object): string {
  const { text } = printWhole(value);
  if (text === undefined) throw misuse(`The value cannot be recorded: ${TOO_LARGE_TO_PRINT}`);
  return text;
}

/** A shadow root refuses to be cloned. */
function cloneOf(node: object): unknown {
  return "host" in node && "mode" in node ? (node as Fields).innerHTML : (node as DomNode).cloneNode(true);
}
