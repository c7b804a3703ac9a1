/* eslint-disable @typescript-eslint/no-explicit-any -- a `compare` must compile whatever it does with its arguments */

/**
 * A function whose parameters are declared, with any types. TypeScript infers nothing from overloads that differ
 * in their type parameters. So in a union, undeclared parameters still get their types from the other member.
 */
interface DeclaredFunction<Args extends never[], Result> {
  (...args: Args): Result;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it only makes the overloads differ
  <Unused>(...args: Args): Result;
}

/** What to sort by: the name of a field, a dotted path such as `"name.last"`, an index, or a function of the item. */
export type SortKey<Item = never> = string | number | ((item: Item) => unknown) | DeclaredFunction<[never], unknown>;

/** How to order keys. These options belong both to the whole and to each key. */
export interface Order<Key = never> {
  /**
   * Puts the largest first.
   *
   * @defaultValue `false`
   */
  descending?: boolean;
  /**
   * Where `null`, `undefined` and a missing key belong, whatever the direction. Without it they are an
   * error, unless `compare` is given.
   */
  nulls?: "first" | "last";
  /**
   * Replaces `<`. It returns a negative number, zero or a positive number, as for `Array.prototype.sort`.
   * With `by`, it gets the keys and not the items.
   */
  compare?: ((a: Key, b: Key) => number) | DeclaredFunction<[never, never], number>;
}

/** A key with an order of its own, as in SQL's `ORDER BY`. What it leaves out comes from the options of the whole. */
export interface OrderedKey<Item = never, Key = never> extends Order<Key> {
  /** What to sort by. */
  key: SortKey<Item>;
}

/** The options of {@link beCorrectlySorted}. */
export interface SortOptions<Item = never, Key = never> extends Order<Key> {
  /** What to compare. In a list, later keys settle ties. By default the items themselves are compared. */
  by?: SortKey<Item> | OrderedKey<Item, Key> | readonly (SortKey<Item> | OrderedKey<Item, Key>)[];
  /**
   * Forbids ties.
   *
   * @defaultValue `false`
   */
  strict?: boolean;
}

/**
 * The method, whose options know the type of the items. `Name` stands for the options that are given, since `compare`
 * gets the items only if there is no `by`. Overloads would hide the doc comment from the editor.
 */
export type SortAssertion<Result, Received> = <Name extends keyof SortOptions>(
  options?: { [Given in Name]?: unknown } & SortOptions<
    ItemOf<Received>,
    "by" extends Name ? any : Operand<NonNullable<ItemOf<Received>>>
  >,
) => Result;

/** Under `.resolves`, `Received` is still the promise. */
type ItemOf<Received> =
  NonNullable<Awaited<Received>> extends Iterable<infer Item> ? (unknown extends Item ? any : Item) : any;

/** A `compare` may subtract what is no number, as `(a, b) => a - b` does with dates. */
type Operand<Item> = Item extends object ? Item & number : Item extends number | bigint ? Item : any;
