// What the compiler knows of a group's body beyond its arguments: that it is generic, or `async`.
// Both are looked at only where the group is included. At the definition they would need the body's return
// type, which is circular for `() => it(...)` in a module that `CustomMatchers` or `SharedGroups` extends.
import type { Customization, FollowedBy, GroupName, InclusionArguments, SharedGroup } from "./types";

declare const bodyType: unique symbol;
declare const bodyKind: unique symbol;

/**
 * What {@link sharedExamples} and {@link sharedContext} return: a {@link SharedGroup} that also knows the type of its body.
 *
 * @remarks
 * It is exported so that a package of groups can emit its declarations. In your own annotations, write `SharedGroup`.
 */
export interface DefinedGroup<Name extends string, Args extends unknown[], Body> extends SharedGroup<Name, Args> {
  readonly [bodyType]?: Body;
  readonly [bodyKind]: KindOf<Body>;
}

// The compiler's errors quote these.
type Plain = "a body that takes these arguments";
type Generic = "a generic body, whose type parameters these arguments do not fit";
type Async = "an async body, but Jest collects tests synchronously";

// The first test holds for a body that returns `any` or `never`. It also holds while the compiler is working out what
// the body returns, as for `(n) => n > 0 && itBehavesLike(self, n - 1)`. Inferring the result there would be circular.
type KindOf<Body> = [Body] extends [(...args: never) => Unreturnable]
  ? Plain
  : Body extends (...args: infer Args) => infer Result
    ? [Result] extends [PromiseLike<unknown>]
      ? Async
      : IsIdentical<Body, (...args: Args) => Result> extends true
        ? Plain
        : Generic
    : Plain;

type Unreturnable = typeof bodyKind;

type IsIdentical<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

/** A name, or the handle of a group whose body is neither generic nor `async`. */
export type PlainReference = GroupName | (SharedGroup & { readonly [bodyKind]?: Plain });

/**
 * A generic group whose body can be called with `Args`, or a union of groups that has one.
 * `Bounds` are the body's parameters, with each type parameter's bound in its place.
 */
type Taking<Kind, Bounds extends unknown[], Args extends unknown[]> = SharedGroup<string, Bounds> & {
  readonly [bodyKind]: Kind;
  readonly [bodyType]?: NoInfer<
    Generic extends Kind ? (Args["length"] extends Bounds["length"] ? (...args: Args) => void : never) : never
  >;
};

type BeforeCustomization<Args> = Args extends [...infer Own, Customization] ? Own : never[] & { length: -1 };

/** `Hint` steers how the arguments are inferred. The defaults give callbacks their parameter types. */
interface IncludeGeneric<Hint> {
  <Kind extends Plain | Generic, Bounds extends unknown[], Args extends Hint[] = Extract<Bounds, Hint[]>>(
    group: Taking<Kind, Bounds, Args>,
    ...args: Args
  ): void;
  <
    Kind extends Plain | Generic,
    Bounds extends unknown[],
    Args extends Hint[] = Extract<FollowedBy<Bounds, Customization>, Hint[]>,
  >(
    group: Taking<Kind, Bounds, BeforeCustomization<Args>>,
    ...args: Args
  ): void;
}

/** These accept any value. They make the compiler keep literals and tuples, the second inside objects too. */
type Literal = "" | 0 | 0n | boolean | [] | Literal[] | NonNullable<unknown> | null | undefined;
type DeepLiteral =
  "" | 0 | 0n | boolean | [] | DeepLiteral[] | { [key: string]: DeepLiteral } | NonNullable<unknown> | null | undefined;

type IncludePlain = <Reference extends PlainReference>(
  group: Reference,
  ...args: InclusionArguments<Reference>
) => void;

/**
 * Includes a group. A generic body's arguments must be inferred before they can be checked, so each way to
 * infer them is tried. The plain signature comes last, since the compiler reports the last one's error.
 */
export interface Include
  extends IncludeGeneric<unknown>, IncludeGeneric<Literal>, IncludeGeneric<DeepLiteral>, IncludePlain {}
