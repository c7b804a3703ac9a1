// Prints a value for a golden file. pretty-format does the work, but it prints some values as `Name {}` whatever they
// hold, and a golden file of those would always match. A plugin of ours fills in what it leaves out.
import type { Config, NewPlugin, Plugin, Printer } from "pretty-format";
import { load } from "../../base/modules/load";
import { isCollection, isIterator, isObject, typeTagOf } from "../../base/objects/type-checks";
import { ancestorsOf, classOf, hasPrivateState } from "../classes";
import { childrenOf, detailsOf, type DomNode } from "../nodes";
import { atomOf, bytesOf, hasToJson, type Fields } from "../parts";
import { describeUnseen, pathAlong } from "../paths";
import { REACT_19_ELEMENT } from "./react";
import { kindOf, type ValueKind } from "../kinds";
import { Viewer, type View } from "../views";

/** A value's text, and the first part of it that the text does not show. */
export interface Printing {
  readonly text: string;
  readonly unseen: { readonly path: string; readonly reason: string } | undefined;
}

/** What pretty-format hands to a plugin after the value. `refs` holds the objects on the way down. */
type Place = [config: Config, indentation: string, depth: number, refs: unknown[], printer: Printer];
type Print = (place: Place) => string;

const PRINTS_ITEMS = /^(Map|Set|Arguments|.*Array)$/;
const PRINTED_AS_LIST = /^(Float(32|64)|(Int|Uint)(8|16|32)|Uint8Clamped)?Array$/;

/** Users commit what this prints. It is pretty-format's text, added to only where that leaves something out. */
export function printWhole(value: unknown): Printing {
  const missingParts = new MissingPartsPlugin();
  const text = load("pretty-format").format(value, { plugins: [REACT_19_ELEMENT, ...standardPlugins(), missingParts] });
  const isWeak = isObject(value) && kindOf(value) === "weak";
  return { text, unseen: isWeak ? { path: "", reason: describeUnseen(value) } : missingParts.unseen };
}

export function standardPlugins(): Plugin[] {
  const { DOMCollection, DOMElement, Immutable, ReactElement, ReactTestComponent } = load("pretty-format").plugins;
  return [ReactTestComponent, ReactElement, DOMElement, DOMCollection, Immutable];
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
  return printInPlaceOf(owner, Array.from(items), place, `${owner.constructor?.name ?? "Object"} `);
}

/** Prints an array or a plain object in the place of `owner`, under another heading. */
export function printInPlaceOf(owner: object, substitute: object, place: Place, heading: string): string {
  if (place[3].includes(owner)) return "[Circular]";
  return printAt(substitute, place, owner).replace(/^(Array|Object) /, () => heading);
}

function printAt(value: unknown, [config, indentation, depth, refs, printer]: Place, owner?: object): string {
  return printer(value, config, indentation, depth, owner ? [...refs, owner] : refs);
}

/** The plugin that prints what pretty-format overlooks, and notes what nothing can print. */
class MissingPartsPlugin implements NewPlugin {
  unseen: Printing["unseen"];
  private readonly viewer = new Viewer();
  /** What `test` chose, for the call of `serialize` that follows it. */
  private chosen: Print | undefined;
  /** A value that is left to pretty-format the next time it is met. */
  private exempt: unknown;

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
    const entries = core ? this.viewer.fieldsOf(value, kind) : [];
    if (!core || (core === "as usual" && entries.length === 0)) return undefined;
    return (place) => {
      if (place[3].includes(value)) return "[Circular]";
      const text = core === "as usual" ? this.asUsual(value, place) : core(place);
      return entries.length === 0 ? text : printInPlaceOf(value, Object.fromEntries(entries), place, `${text} `);
    };
  }

  private printerOfView(value: object, view: View): Print | undefined {
    if (view.through === "toJSON") return undefined;
    if (view.through === "nothing") return this.noteUnseen(value);
    if (view.through === "getters") return (place) => printInPlaceOf(value, view.fields, place, `${classOf(value)} `);
    const forValue = Object.create(view.serializer, { test: { value: (met: unknown) => met === value } }) as Plugin;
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
