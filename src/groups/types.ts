declare const argumentTypes: unique symbol;
declare const customization: unique symbol;

/** The handle of a shared group. It can stand wherever the group's name can. */
export interface SharedGroup<Name extends string = string, Args extends unknown[] = never> {
  readonly name: Name;
  readonly [argumentTypes]?: (...args: Args) => void;
}

export type DefineGroup = <Name extends string, Args extends unknown[]>(
  name: Name,
  body: (...args: Args) => void,
) => SharedGroup<Name, Args>;

/** What `customize` returns. */
export interface Customization {
  readonly [customization]: true;
}

/**
 * The groups whose names the compiler knows. Extend it to have their arguments checked:
 * `interface SharedGroups extends GroupsOf<typeof import("./groups")> {}`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users extend it
export interface SharedGroups {}

/** The groups that a module exports, by name. */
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

/** A handle, a known name or any other name. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- users add the keys
export type GroupReference = SharedGroup | keyof SharedGroups | (string & {});

/** The arguments of a handle or of a known name. Those of any other name go unchecked. */
export type ArgumentsOf<Reference> =
  Reference extends SharedGroup<string, infer Args>
    ? Args
    : Reference extends keyof SharedGroups
      ? ArgumentsOf<SharedGroups[Reference]>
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
