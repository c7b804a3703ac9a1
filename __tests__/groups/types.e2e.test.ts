import { Project } from "../support/project";

const GENERIC = `
  export {};
  interface Store<Value> { set(value: Value): void; get(): Value }
  interface Cell<Value> { set: (value: Value) => void; get: () => Value }
  declare const numbers: () => Store<number>, cells: () => Cell<number>, anything: any;
  const custom = customize(() => {});
  const aStore = sharedExamples("a store", <Value>(make: () => Store<Value>, sample: Value, order?: "asc" | "desc", more?: { size: 1 | 2; items: Value[] }) => {});
  const aCell = sharedContext("a cell", <Value>(make: () => Cell<Value>, sample: Value) => {});
  const keyed = sharedExamples("keyed", <Item extends { id: number }, Key extends keyof Item>(item: Item, key: Key, pair: [Item, number]) => {});
  const mapping = sharedExamples("mapping", <Item>(items: Item[], key: (item: Item) => unknown, show: (n: number) => string) => {});
  const many = sharedExamples("many", <Item>(first: Item, ...others: NoInfer<Item>[]) => {});
  const strict = sharedExamples("strict", <Value>(make: () => Store<Value>, sample: NoInfer<Value>) => {});
  declare const users: () => Store<{ id: number; name: string }>;
  itBehavesLike(strict, users, { id: 1, name: "Ann" });
  itBehavesLike(strict, users, { id: 1 }); //!
  for (const include of [itBehavesLike, itBehavesLike.skip]) include(aCell, cells, 7);
  function contract<Value>(make: () => Store<Value>, sample: Value) { itBehavesLike(aStore, make, sample); itBehavesLike(aStore, make, sample, custom); }
  const erased: import("jest-behaves").SharedGroup<"many", [unknown]> = many;
  scenarios([[[many, 1, 2]]]);
  ${["itBehavesLike", "itBehavesLike.only", "includeExamples", "includeContext"]
    .map(
      (include) => `
  ${include}(aStore, numbers, 7); ${include}(aStore, numbers, 7, custom); ${include}(aStore, numbers, anything);
  ${include}(aCell, cells, 7); ${include}(aCell, cells, 7, custom);
  ${include}(aStore, numbers, 7, "asc"); ${include}(aStore, numbers, 7, "asc", { size: 1, items: [1] }, custom);
  ${include}(keyed, { id: 1, n: 1 }, "n", [{ id: 2, n: 2 }, 1]);
  ${include}(mapping, [1], (item) => item, (n) => n.toFixed()); ${include}(mapping, [1], (item) => item, (n) => n.toFixed(), custom);
  ${include}(many, 1, 2, 3); ${include}(many, 1, 2, custom);
  ${include}(aStore, numbers, "x"); //!
  ${include}(aStore, numbers, "x", custom); //!
  ${include}(aStore, numbers, custom); //!
  ${include}(aStore, numbers, 7, "up"); //!
  ${include}(aCell, cells, 7, 8); //!
  ${include}(keyed, { id: 1 }, "n", [{ id: 2 }, 1]); //!
  ${include}(mapping, [1], (item: string) => item, String); //!
  ${include}(many, 1, "x"); //!`,
    )
    .join("")}`;

const PLAIN = `
  import type { SharedGroup } from "jest-behaves";
  declare const anything: any, unknown: unknown;
  const plain = sharedExamples("plain", (options: { n: number }, show?: (text: string) => void) => {});
  itBehavesLike(plain, { n: 1 }, (text) => text.length); itBehavesLike<typeof plain>(plain, { n: 1 }); itBehavesLike("any name", 1);
  itBehavesLike(plain, { n: 1, m: 1 }); //!
  itBehavesLike(sharedExamples("untyped", (a, b = 1) => {}), 1, 2);
  const annotated: SharedGroup<"n", [number]> = sharedExamples("n", (n) => void n.toFixed());
  itBehavesLike(annotated, 1); itBehavesLike(sharedExamples<"n", [number]>("n", (n) => n.toFixed()), 1);
  itBehavesLike(sharedExamples("a", () => anything)); itBehavesLike(sharedExamples("a", () => unknown)); itBehavesLike(sharedExamples("a", anything), 1);
  itBehavesLike(sharedExamples("a", () => { throw new Error(); })); itBehavesLike(sharedExamples("a", jest.fn((n: number) => {})), 1);
  function define<Args extends unknown[]>(body: (...args: Args) => void): SharedGroup<"w", Args> { return sharedExamples("w", body); }
  function forward<Args extends unknown[]>(group: SharedGroup<string, Args>, ...args: Args) { itBehavesLike(group, ...args); }
  function include<Body extends () => void>(body: Body) { itBehavesLike(sharedExamples("w", body)); }
  const tree = sharedExamples("tree", (depth: number) => { if (depth > 0) itBehavesLike(tree, depth - 1); });
  const short = sharedExamples("short", (n: number) => n > 0 && itBehavesLike(short, n - 1));
  const forked = sharedExamples("forked", (n: number) => (n > 0 ? includeExamples(forked, n - 1) : it("ends", () => {})));
  const nested = sharedExamples("nested", (n: number) => describe("level", () => itBehavesLike(nested, n - 1)));
  const ping = sharedExamples("ping", (n: number) => n > 0 && itBehavesLike(pong, n - 1));
  const pong = sharedExamples("pong", (n: number) => n > 0 && itBehavesLike(ping, n - 1, customize(() => {})));
  for (const group of [short, forked, nested, ping]) itBehavesLike(group, 2);
  for (const group of [plain, sharedExamples("generic", <Options>(options: Options) => {})]) itBehavesLike(group, { n: 1 });`;

const ASYNC = `
  export {};
  itBehavesLike(sharedExamples("a", async () => {})); //!
  includeExamples(sharedExamples("b", async (untyped) => {}), 1); //!
  includeContext(sharedContext("c", async <Value>(value: Value) => {}), 1); //!`;

const SELF_REFERRING = `
  import type { GroupsOf, MatchersOf } from "jest-behaves";
  export const beEven = defineMatcher("toBeEven", () => ({ match: (n: number) => n % 2 === 0 }));
  export const even = sharedExamples("even", (n: number) => it("is even", () => expect(n).toBeEven()));
  export const two = sharedExamples("two", () => itBehavesLike("even", 2));
  declare module "jest-behaves" {
    interface CustomMatchers extends MatchersOf<typeof import("./support")> {}
    interface SharedGroups extends GroupsOf<typeof import("./support")> {}
  }
  itBehavesLike("two");
  itBehavesLike("even", "2"); //!`;

const files = { "generic.ts": GENERIC, "plain.ts": PLAIN, "async.ts": ASYNC, "support.ts": SELF_REFERRING };
const project = new Project(files);
const errors = project.typeErrors(["jest", "node", "jest-behaves/setup"], { declaration: true });

it.each([
  ["a generic body keeps its type parameters", "generic.ts"],
  ["other bodies are typed by their arguments", "plain.ts"],
  ["an async body cannot be included", "async.ts"],
  ["a module may type its own groups and matchers", "support.ts"],
])("%s", (_, file) => {
  const marked = project
    .read(file)
    .split("\n")
    .flatMap((line, index) => (line.endsWith("//!") ? index + 1 : []));
  const rejected = Array.from(errors.matchAll(new RegExp(`^${file}\\((\\d+),`, "gm")), ([, line]) => Number(line));
  expect([...new Set(rejected)]).toEqual(marked);
});

it("says why it rejects a handle", () => {
  expect(errors).toContain("an async body, but Jest collects tests synchronously");
  expect(errors).toContain("a generic body, whose type parameters these arguments do not fit");
});
