import { getOrCreate } from "../base/modules/state";
import { getPrototypeOf, objectPrototype } from "./built-ins";

/** How a class reads private state: `this.#name`, what compilers turn that into, or a WeakMap of its own. */
const USES_PRIVATE_STATE =
  /\bthis\.#[\p{ID_Continue}$]+(?![\p{ID_Continue}$(])|private_?field|__privateGet|\.set\(this,/iu;
const IS_NATIVE = /\{\s*\[native code\]\s*\}$/;

interface Source {
  readonly isNative: boolean;
  readonly usesPrivateState: boolean;
  /** Written in C++ and without a tag of its own, as the classes inside Node and its addons are. */
  readonly isBinding: boolean;
}

const sources = new WeakMap<object, Source>();

/** Made by a literal, in any realm, or without a prototype. */
export function isPlain(value: object): boolean {
  const parent = getPrototypeOf(value);
  if (parent === objectPrototype || parent === null) return true;
  return getPrototypeOf(parent) === null && (constructorOf(parent)?.name ?? "Object") === "Object";
}

/** The name of a value's class, which unlike the class itself is the same in every realm. */
export function classOf(value: object): string {
  const name = constructorOf(getPrototypeOf(value))?.name ?? "Object";
  // Jest's fake clock makes dates of a subclass.
  return name === "ClockDate" ? "Date" : name;
}

/** The prototypes that a value inherits from, nearest first, without `Object.prototype`. */
export function ancestorsOf(value: object): object[] {
  const parent = getPrototypeOf(value);
  return parent === null || isPlain(value) ? [] : [parent, ...ancestorsOf(parent)];
}

export function inheritsFrom(value: object, className: string): boolean {
  return ancestorsOf(value).some((ancestor) => constructorOf(ancestor)?.name === className);
}

/**
 * Whether an instance keeps state that no field shows. No reflection tells that from an instance
 * with no state at all, so this goes by the source of its classes.
 */
export function hasPrivateState(value: object): boolean {
  return ancestorsOf(value).some((ancestor) => {
    const { isNative, usesPrivateState } = sourceOf(ancestor);
    return usesPrivateState || (isNative && Symbol.toStringTag in ancestor);
  });
}

export function isNativeBinding(value: object): boolean {
  return ancestorsOf(value).some((ancestor) => sourceOf(ancestor).isBinding);
}

/** The prototypes of those of a value's classes that are written in JavaScript. */
export function scriptedAncestorsOf(value: object): object[] {
  return ancestorsOf(value).filter((ancestor) => !sourceOf(ancestor).isNative);
}

/** The prototypes that a subclass adds to a built-in, if one of them adds private state. */
export function privateSubclassesOf(value: object): object[] {
  const added = scriptedAncestorsOf(value);
  return added.some((ancestor) => sourceOf(ancestor).usesPrivateState) ? added : [];
}

function sourceOf(prototype: object): Source {
  return getOrCreate(sources, prototype, () => {
    const maker = constructorOf(prototype);
    const text = maker ? Function.prototype.toString.call(maker) : "";
    const isNative = IS_NATIVE.test(text);
    // A proxy of a class and a bound function look native too, but their source has no name.
    const isOwnClass = /^function \w/.test(text) && (maker as { prototype?: object }).prototype === prototype;
    const isBinding = isNative && isOwnClass && !Object.hasOwn(prototype, Symbol.toStringTag);
    return { isNative, isBinding, usesPrivateState: USES_PRIVATE_STATE.test(text) };
  });
}

function constructorOf(prototype: object | null): { name: string } | undefined {
  const maker: unknown = prototype?.constructor;
  return typeof maker === "function" ? maker : undefined;
}
