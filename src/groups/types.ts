declare const argumentTypes: unique symbol;
declare const customization: unique symbol;

/**
 * The handle of a shared group. It can stand wherever the group's name can.
 *
 * @remarks
 * A handle works anywhere, also where the name is not visible. The compiler checks the arguments that go with it.
 */
export interface SharedGroup<Name extends string = string, Args extends unknown[] = never> {
  /** The name that the group was defined with. */
  readonly name: Name;
  readonly [argumentTypes]?: (...args: Args) => void;
}

/** What {@link customize} returns. Pass it to an inclusion, as the last argument. */
export interface Customization {
  readonly [customization]: true;
}

/**
 * The groups whose names the compiler knows. Extend it with {@link GroupsOf} to have their arguments checked.
 *
 * @remarks
 * A name that is not listed here is accepted with any arguments, and is looked up when the file runs.
 * A generic group keeps its type parameters only when it is included by its handle.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users extend it
export interface SharedGroups {}

/**
 * The groups that a module exports, by name.
 *
 * @remarks
 * Name the module once, in any file that the compiler includes:
 *
 * ```ts no-doctest
 * declare module "jest-behaves" {
 *   interface SharedGroups extends GroupsOf<typeof import("./support")> {}
 * }
 * ```
 *
 * That only declares types. Import the module too, or list it in `setupFilesAfterEnv`.
 */
export type GroupsOf<Module> = {
  [Key in keyof Module as NameOf<Module[Key]>]: Module[Key];
};

type NameOf<Export> = typeof argumentTypes extends keyof Export
  ? Export extends SharedGroup<infer Name>
    ? string extends Name
      ? never
      : Name
    : never
  : never;

/** A known name or any other. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- users add the keys
export type GroupName = keyof SharedGroups | (string & {});

export type GroupReference = SharedGroup | GroupName;

/** The arguments of a handle or of a known name. Those of any other name go unchecked. */
export type ArgumentsOf<Reference> =
  Reference extends SharedGroup<string, infer Args>
    ? Args
    : Reference extends keyof SharedGroups
      ? SharedGroups[Reference] extends SharedGroup<string, infer Args>
        ? Args
        : unknown[]
      : unknown[];

/** The group's own arguments and then, if wanted, a customisation. */
export type InclusionArguments<Reference> = ArgumentsOf<Reference> | FollowedBy<ArgumentsOf<Reference>, Customization>;

/** `Args` and then `Last`, which may come after any of the optional arguments. */
export type FollowedBy<Args extends unknown[], Last> = Args extends [infer First, ...infer Rest]
  ? [First, ...FollowedBy<Rest, Last>]
  : Args extends []
    ? [Last]
    : number extends Args["length"]
      ? [...Args, Last]
      : Args extends [(infer First)?, ...infer Rest]
        ? [Last] | [First | undefined, ...FollowedBy<Rest, Last>]
        : never;
