import vm from "node:vm";
import { matchers } from "jest-behaves";
import { containExactly, satisfy } from "jest-behaves/matchers";
import { messageFrom } from "../../support/messages";

const range = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, at) => make(at));

class Point {
  constructor(readonly x: number) {}
}

function ring(label: string) {
  const node: Record<string, unknown> = { label };
  node.next = { back: node };
  return node;
}

const key = Symbol("key");

it("ignores order and counts repeats", () => {
  expect([3, 1, 1]).toContainExactly([1, 3, 1]);
  expect([]).toContainExactly([]);
  expect([1, 1, 2]).not.toContainExactly([1, 2, 2]);
  expect([1, 1]).not.toContainExactly([1]);
  expect([1]).not.toContainExactly([1, 1]);
  expect([undefined]).not.toContainExactly([]);
});

it("takes any iterable on either side", () => {
  expect(new Set([1, 2])).toContainExactly(Uint8Array.of(2, 1));
  expect(new Map([["a", 1]])).toContainExactly([["a", 1]]);
  const fromIterator = containExactly([1, 2].values());
  expect([2, 1]).to(fromIterator.and(fromIterator));
});

it.each<[string, unknown, unknown]>([
  ["key order and undefined fields", { a: 1, b: 2, c: undefined }, { b: 2, a: 1 }],
  ["classes", new Point(1), { x: 1 }],
  ["holes", Object.assign(new Array(2), { 1: 1 }), [undefined, 1]],
  ["NaN", NaN, NaN],
  ["dates", new Date(5), new Date(5)],
  ["patterns", /a/g, /a/g],
  ["boxed values", Object(1), Object(1)],
  ["URLs", new URL("file:///a"), new URL("file:///a")],
  ["errors of different classes", new TypeError("no"), new Error("no")],
  ["the order in a Set", new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])],
  ["the order in a Map", new Map(Object.entries({ a: 1, b: [2] })), new Map(Object.entries({ b: [2], a: 1 }))],
  ["symbol keys", { [key]: 1 }, { [key]: 1 }],
  ["cycles", ring("a"), ring("a")],
  ["realms", vm.runInNewContext("({ a: [new Date(1)] })"), { a: [new Date(1)] }],
  ["a matcher for a missing key", { id: 1 }, { id: 1, note: matchers.beUndefined() }],
])("follows toEqual on %s", (_, received, expected) => {
  expect(received).toEqual(expected);
  expect([received, "other"]).toContainExactly(["other", expected]);
});

it.each<[string, unknown, unknown]>([
  ["zeros", 0, -0],
  ["a number and its text", 1, "1"],
  ["Sets", new Set(["a"]), new Set(["b"])],
  ["a list and an object", [1], { 0: 1 }],
  ["the order in an inner list", [1, 2], [2, 1]],
  ["cycles", ring("a"), ring("b")],
  ["deep values", ...([1, 2].map((end) => range(40, () => 0).reduce<unknown>((inner) => [inner], end)) as [0, 0])],
])("tells apart %s", (_, received, expected) => {
  expect([received]).not.toContainExactly([expected]);
});

describe("with matchers", () => {
  it("does not let a wide matcher take the only partner of a narrow one", () => {
    expect([1, 2]).toContainExactly([expect.any(Number), 1]);
    expect([1, 2]).toContainExactly([expect.any(Number), matchers.beLessThan(2)]);
    expect([1, "a"]).not.toContainExactly([expect.any(Number), 1]);
  });

  it("takes a value back from a plain item when a matcher tells equal values apart", () => {
    expect([new Point(1), { x: 1 }]).toContainExactly([{ x: 1 }, expect.any(Point)]);
  });

  it("finds them inside items, on the received side, and itself among them", () => {
    expect([{ tags: ["y", "x"] }]).toContainExactly([{ tags: containExactly(["x", "y"]) }]);
    expect([expect.any(Number), { id: expect.any(String) }]).toContainExactly([{ id: "a" }, 1]);
  });
});

describe("the number of comparisons", () => {
  const size = 2000;

  /** Jest reads `asymmetricMatch` from every value that it compares. */
  function readsPerItem(received: object[], expected: unknown[]) {
    let reads = 0;
    const counting = { get: () => void reads++ };
    const watched = received.map((item) => Object.defineProperty(item, "asymmetricMatch", counting));
    containExactly(expected).asymmetricMatch(watched);
    return reads / size;
  }

  it.each<[string, (at: number) => object, (at: number) => unknown]>([
    ["distinct values", (at) => ({ at }), (at) => ({ at: size - 1 - at })],
    ["repeats", (at) => ({ at: at % 3 }), (at) => ({ at: (size - at) % 3 })],
    ["repeats in the wrong numbers", (at) => ({ at: at % 2 }), () => ({ at: 0 })],
    ["values that all differ", (at) => ({ at }), (at) => ({ at: at + size })],
    ["Sets", (at) => new Set([{ at }]), (at) => new Set([{ at: size - at }])],
    [
      "records with a matcher",
      (at) => ({ a: { at, n: 1 } }),
      (at) => ({ a: { at: size - at, n: expect.any(Number) } }),
    ],
  ])("is linear for %s", (_, received, expected) => {
    expect(readsPerItem(range(size, received), range(size, expected))).to(satisfy((n: number) => n > 0 && n < 10));
  });
});

describe("a failure", () => {
  it("lists only what is missing and extra", () => {
    expect(messageFrom(() => expect([1, 2, 2, "x"]).toContainExactly([2, 1, { a: 3 }]))).toBe(
      [
        "expect(received).toContainExactly(expected)",
        "Expected the collection to contain exactly the 3 given items, in any order",
        'Missing:\n  {"a": 3}',
        'Extra:\n  2\n  "x"',
      ].join("\n\n"),
    );
  });

  it("names the items when negated", () => {
    expect(messageFrom(() => expect([2, 1]).not.toContainExactly([1, 2]))).toBe(
      "expect(received).not.toContainExactly(expected)\n\nExpected [2, 1] not to contain exactly [1, 2]",
    );
  });

  it("counts what does not fit on a screen", () => {
    const message = messageFrom(() => expect([]).toContainExactly(range(5000, (at) => at)));
    expect(message).toMatch(/\n {2}9\n {2}… and 4,990 more$/);
  });

  it("adds a diff when long items look the same", () => {
    const long = (end: string) => ({ a: "x".repeat(300), end });
    expect(messageFrom(() => expect([long("got")]).toContainExactly([long("wanted")]))).toMatch(
      /The first of each differ:[^]*- +"end": "wanted",\n\+ +"end": "got"/,
    );
  });
});

it.each([
  [["ab"], 'toContainExactly needs an array or another iterable, but got "ab". Put the items in one array.'],
  [[], "toContainExactly needs an array or another iterable, but got undefined. Put the items in one array."],
  [[[1], [2]], "toContainExactly takes the items and then its options, but got [2]. Put the items in one array."],
  [[[1], { depe: true }], 'toContainExactly has no option "depe". Did you mean "deep"?'],
  [[[1], { deep: 1 }], "toContainExactly needs true or false as `deep`, but got 1."],
])("refuses the arguments %j, also under .not", (args, message) => {
  expect(messageFrom(() => expect([1]).not.toContainExactly(...(args as [never])))).toBe(message);
});

describe("values that are equal in spite of their fields", () => {
  class Bag {
    constructor(private readonly items: number[]) {}
    *[Symbol.iterator]() {
      yield* this.items;
    }
  }
  const node = (id: number) => ({ id, nodeType: 1, nodeName: "P", isEqualNode: () => true });
  const hidden = Object.defineProperty({ a: 1 }, Symbol("hidden"), { value: 1 });
  const error = (code: number) => Object.assign(Object.create(Error.prototype), { message: "no", code });

  where<{ received: unknown; expected: unknown }>({
    nodes: { received: node(1), expected: node(2) },
    "error-like objects": { received: error(1), expected: error(2) },
    "a hidden symbol": { received: hidden, expected: { a: 1 } },
    iterables: { received: new Bag([1]), expected: new Bag([expect.any(Number)]) },
    "an undefined field beside a matcher": { received: { a: 1 }, expected: { a: expect.any(Number), b: undefined } },
  }).it("are paired, as toEqual would", ({ received, expected }) => {
    expect(received).toEqual(expected);
    expect([0, received]).toContainExactly([expected, 0]);
    expect([null, { id: 1, part: received }]).toContainExactly([{ id: expect.any(Number), part: expected }, null]);
  });
});

it("sees a collection as it is now, and refuses a string", () => {
  const items = new Set([1]);
  expect(items).toContainExactly([1]);
  expect(items.add(2)).not.toContainExactly([1]);
  expect(() => expect("ab").toContainExactly(["a", "b"])).toThrow("Matcher error");
});
