// Prints a value for a golden file. pretty-format does the work, but it prints some values as `Name {}` whatever they
// hold, and a golden file of those would always match. A plugin of ours fills in what it leaves out.
import type { Config, NewPlugin, OldPlugin, Plugin, Printer } from "pretty-format";
import { load } from "../../base/modules/load";
import { getOrCreate } from "../../base/modules/state";
import { isCollection, isIterator, isObject, typeTagOf } from "../../base/objects/type-checks";
import { formatWithinLimit } from "../../base/text/print-limit";
import { usersSnapshotSerializers } from "../../jest/snapshots";
import { ancestorsOf, classOf, hasPrivateState } from "../classes";
import { kindOf, type ValueKind } from "../kinds";
import { childrenOf, detailsOf, type DomNode } from "../nodes";
import { atomOf, bytesOf, fieldKeysOf, hasToJson, itemsOf, type Fields } from "../parts";
import { describeUnseen, pathAlong } from "../paths";
import { accepts, Viewer, type View } from "../views";
import { REACT_19_ELEMENT } from "./react";

export interface Printing {
  /** Nothing, if the value is past the limit. */
  readonly text: string | undefined;
  /** The first part of the value that the text does not show. */
  readonly unseen: { readonly path: string; readonly reason: string } | undefined;
}

/** Version 0.2 printed as with both of the flags false. */
export interface PrintOptions {
  /** Whether the user's serializers get every value, and not only instances that have no fields. */
  readonly serializesAll?: boolean;
  readonly knowsNativeState?: boolean;
  readonly mostRepeats?: number;
}

/** What pretty-format hands to a plugin after the value. `refs` holds the objects on the way down. */
type Place = [config: Config, indentation: string, depth: number, refs: unknown[], printer: Printer];
type Print = (place: Place) => string;

export const MOST_REPEATS = 1_000_000;
export const TOO_LARGE_TO_PRINT =
  "it is too large to print. It is nested too deeply, or its objects point at each other so often that more " +
  "than 1,000,000 values would be printed again. Pass only the part that matters, or add a snapshot serializer for it.";

const PRINTS_ITEMS = /^(Map|Set|Arguments|.*Array)$/;
const PRINTED_AS_LIST = /^(Float(32|64)|(Int|Uint)(8|16|32)|Uint8Clamped)?Array$/;

/** The arrays and objects that we made to print in the place of a value. They are not for the user's serializers. */
const substitutes = new WeakSet<object>();

/** Users commit what this prints. It is pretty-format's text, added to only where that leaves something out. */
export function printWhole(value: unknown, options: PrintOptions = {}): Printing {
  const { serializesAll = true, knowsNativeState = true, mostRepeats = MOST_REPEATS } = options;
  const missingParts = new MissingPartsPlugin(new Viewer(knowsNativeState));
  const serializers = (serializesAll ? usersSnapshotSerializers() : []).map((serializer) =>
    withTest(serializer, (part) => !substitutes.has(part as object) && accepts(serializer, part)),
  );
  const plugins = [...serializers, REACT_19_ELEMENT, ...standardPlugins(), missingParts];
  const text = formatWithinLimit(value, { plugins }, mostRepeats);
  const isWeak = isObject(value) && kindOf(value) === "weak" && !serializers.some((each) => each.test(value));
  return { text, unseen: isWeak ? { path: "", reason: describeUnseen(value) } : missingParts.unseen };
}

export function withTest(plugin: Plugin, test: Plugin["test"]): Plugin {
  const { serialize, print } = plugin as Partial<NewPlugin & OldPlugin>;
  return { test, serialize: serialize?.bind(plugin), print: print?.bind(plugin) } as Plugin;
}

export function standardPlugins(): Plugin[] {
  const { DOMCollection, DOMElement, Immutable, ReactElement, ReactTestComponent } = load("pretty-format").plugins;
  // This test throws and catches an error for each of jsdom's inner objects, which is too slow to repeat.
  const answers = new WeakMap<object, boolean>();
  const isElement = (value: unknown): boolean =>
    isObject(value) && getOrCreate(answers, value, () => DOMElement.test(value));
  return [ReactTestComponent, ReactElement, withTest(DOMElement, isElement), DOMCollection, Immutable];
}

/** A collection such as `Headers`, which pretty-format alone prints as `Headers {}` whatever it holds. */
export const HIDDEN_ITEMS: NewPlugin = {
  test: (value: unknown) =>
    isCollection(value) &&
    !isIterator(value) &&
    Object.keys(value).length === 0 &&
    !PRINTS_ITEMS.test(typeTagOf(value)),
  serialize: (value: Iterable<unknown>, ...place) => printItems(value, value, place),
};

function printItems(owner: object, items: Iterable<unknown>, place: Place): string {
  return printInPlaceOf(owner, itemsOf(items), place, `${owner.constructor?.name ?? "Object"} `);
}

/** Prints an array or a plain object in the place of `owner`, under another heading. */
export function printInPlaceOf(owner: object, substitute: object, place: Place, heading: string): string {
  if (place[3].includes(owner)) return "[Circular]";
  substitutes.add(substitute);
  return printAt(substitute, place, owner).replace(/^(Array|Object) /, () => heading);
}

function printAt(value: unknown, [config, indentation, depth, refs, printer]: Place, owner?: object): string {
  return printer(value, config, indentation, depth, owner ? [...refs, owner] : refs);
}

/** The plugin that prints what pretty-format overlooks, and notes what nothing can print. */
class MissingPartsPlugin implements NewPlugin {
  unseen: Printing["unseen"];
  /** What `test` chose, for the call of `serialize` that follows it. */
  private chosen: Print | undefined;
  /** A value that is left to pretty-format the next time it is met. */
  private exempt: unknown;

  constructor(private readonly viewer: Viewer) {}

  test(value: unknown): boolean {
    this.chosen = isObject(value) && value !== this.exempt ? this.choose(value, kindOf(value)) : undefined;
    this.exempt = undefined;
    return this.chosen !== undefined;
  }

  serialize(_: unknown, ...place: Place): string {
    return (this.chosen as Print)(place);
  }

  private choose(value: object, kind: ValueKind): Print | undefined {
    const view = this.viewer.viewOf(value, kind);
    if (view) return this.printerOfView(value, view);
    if (HIDDEN_ITEMS.test(value)) return (place) => HIDDEN_ITEMS.serialize(value, ...place);
    if (hasToJson(value) && !hasBuiltInToJson(value, kind)) return undefined;
    if (kind === "deferred") return this.noteUnseen(value);
    const core = coreOf(value, kind);
    const entries = core ? this.fieldsOf(value, kind) : [];
    if (!core || (core === "as usual" && entries.length === 0)) return undefined;
    return (place) => {
      if (place[3].includes(value)) return "[Circular]";
      const text = core === "as usual" ? this.asUsual(value, place) : core(place);
      return entries.length === 0 ? text : printInPlaceOf(value, Object.fromEntries(entries), place, `${text} `);
    };
  }

  private fieldsOf(value: object, kind: ValueKind): [PropertyKey, unknown][] {
    const fields = fieldKeysOf(value, kind).map((key): [PropertyKey, unknown] => [key, (value as Fields)[key]]);
    return [...fields, ...this.viewer.gettersAsFields(value, kind)];
  }

  private printerOfView(value: object, view: View): Print | undefined {
    if (view.through === "toJSON") return undefined;
    if (view.through === "nothing" || view.through === "identity") return this.noteUnseen(value);
    if (view.through === "getters") return (place) => printInPlaceOf(value, view.fields, place, `${classOf(value)} `);
    const forValue = withTest(view.serializer, (met) => met === value);
    return ([config, ...rest]) => printAt(value, [{ ...config, plugins: [forValue, ...config.plugins] }, ...rest]);
  }

  private asUsual(value: object, place: Place): string {
    this.exempt = value;
    return printAt(value, place);
  }

  private noteUnseen(value: object): Print {
    return ([, , , refs]) => {
      this.unseen ??= { path: pathAlong([...(refs as object[]), value]), reason: describeUnseen(value) };
      return `${classOf(value)} {}`;
    };
  }
}

/** Whether a value's `toJSON` is the built-in one, or one that pretty-format does not call. */
function hasBuiltInToJson(value: { toJSON: unknown }, kind: ValueKind): boolean {
  if (kind === "bytes") return value.toJSON === (load("node:buffer").Buffer.prototype as Fields).toJSON;
  if (kind === "date" && value.toJSON === (ancestorsOf(value).at(-1) as Fields | undefined)?.toJSON) return true;
  return kind === "node" || /^(Date|RegExp)$/.test(typeTagOf(value));
}

/** How to print what a value holds apart from its fields. Nothing, where pretty-format needs no help with either. */
function coreOf(value: object, kind: ValueKind): Print | "as usual" | undefined {
  const tag = typeTagOf(value);
  const items: Print = (place) => printItems(value, value as Iterable<unknown>, place);
  switch (kind) {
    case "list":
    case "map":
    case "set":
      return /^(Array|Map|Set)$/.test(tag) ? "as usual" : items;
    case "iterable":
      return tag !== "Arguments" && (Object.keys(value).length === 0 || hasPrivateState(value)) ? items : undefined;
    case "bytes":
      if ("length" in value) return PRINTED_AS_LIST.test(tag) ? "as usual" : undefined;
      return (place) => printItems(value, new Int8Array(bytesOf(value)), place);
    case "date":
      return "as usual";
    case "pattern":
      return () => String(atomOf(value, kind));
    case "boxed":
      if ("length" in value) return undefined;
      return (place) => `[${classOf(value)}: ${printAt(atomOf(value, kind), place)}]`;
    case "error":
      return showsItsMessage(value) ? undefined : () => `[${Error.prototype.toString.call(value)}]`;
    case "node":
      return (place) => printNode(value as DomNode, place);
    default:
      return undefined;
  }
}

function showsItsMessage(error: object): boolean {
  const OuterError = load("node:vm").runInThisContext("Error") as ErrorConstructor;
  return typeTagOf(error) === "Error" || error instanceof OuterError || Object.keys(error).includes("message");
}

/** For the nodes that pretty-format does not know, such as a document or a doctype. */
function printNode(node: DomNode, place: Place): string {
  const name = node.nodeName.startsWith("#") ? [] : [node.nodeName];
  return printItems(node, [...name, ...detailsOf(node), ...childrenOf(node)], place);
}
