import fc from "fast-check";
import { containExactly } from "jest-behaves/matchers";
import { reasonFrom } from "../../matching/reason";

const user = (id: number, city = "Ely") => ({ id, name: `user ${id}`, address: { zip: "1000", city } });
const nearMisses = (received: unknown[], expected: unknown[], deep = false) =>
  reasonFrom(() => expect(received).toContainExactly(expected, { deep })).split("Near misses:\n")[1];

describe("near misses", () => {
  it("pairs each missing item with the nearest extra one, and gives the paths", () => {
    expect(
      nearMisses([user(1), user(2), user(3)], [user(3, "Rye"), user(2), { ...user(1), name: "x" }])?.split("\n"),
    ).toEqual([
      '  {"address": {"city": "Ely", "zip": "1000"}, "id": 3, "name": "user 3"}',
      '    address.city: Expected "Ely" to equal "Rye"',
      '  {"address": {"city": "Ely", "zip": "1000"}, "id": 1, "name": "user 1"}',
      '    name: Expected "user 1" to equal "x"',
    ]);
  });

  it("gives an extra item to the missing one that is nearer", () => {
    expect(nearMisses([user(2)], [user(1), user(2, "Rye")])).toMatch(/^.*\n {4}address\.city: .*$/);
  });

  it("finds one among many, and inside expect.objectContaining", () => {
    const many = Array.from({ length: 500 }, (_, id) => user(id));
    expect(nearMisses(many, [expect.objectContaining({ id: 499, name: "x" })])).toContain(
      'name: Expected "user 499" to equal "x"',
    );
  });

  it.each([
    [1, 2],
    [
      { a: 1, b: 2, c: 3 },
      { a: 1, b: 0, c: 0 },
    ],
    [{ a: 1 }, { b: expect.any(Number) }],
  ])("does not call %p near to %p", (received, expected) => {
    expect(nearMisses([received], [expected])).toBeUndefined();
  });

  it("does not blame an order that is ignored", () => {
    expect(nearMisses([{ id: 1, n: 1, tags: [1, 2] }], [{ id: 1, n: 2, tags: [2, 1] }], true)).toMatch(
      /^.*\n {4}n: .*$/,
    );
  });
});

describe("{ deep: true }", () => {
  const holds = (received: unknown, expected: unknown) =>
    containExactly([expected], { deep: true }).asymmetricMatch([received]);
  class Box {
    constructor(readonly items: unknown[]) {}
  }

  it("agrees with sorting every array", () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        fc.nat(1),
        fc.array(tie("tree"), { maxLength: 10 }),
        fc.record({ a: tie("tree") }),
      ),
    }));
    const rebuilt = (value: unknown, arrange: (items: unknown[]) => unknown[]): unknown =>
      Array.isArray(value)
        ? arrange(value.map((item) => rebuilt(item, arrange)))
        : typeof value === "object"
          ? { a: rebuilt((value as { a: unknown }).a, arrange) }
          : value;
    const canon = (value: unknown) =>
      JSON.stringify(rebuilt(value, (items) => items.map((item) => JSON.stringify(item)).sort()));
    const property = fc.property(tree, tree, (a, b) => {
      expect(
        holds(
          a,
          rebuilt(a, (items) => items.toReversed()),
        ),
      ).toBe(true);
      expect(holds(a, b)).toBe(canon(a) === canon(b));
    });
    fc.assert(property, { seed: 11, numRuns: 200 });
  });

  it("reaches into instances, maps and cycles, and pairs matchers", () => {
    const ring = (...items: unknown[]) => (items.push(items), items);
    expect(holds(new Box([1, 2]), new Box([expect.any(Number), 1]))).toBe(true);
    expect(holds(new Map([[1, [1, 2]]]), new Map([[1, [2, 1]]]))).toBe(true);
    expect([holds(ring(1, 2), ring(2, 1)), holds(ring(1, 2), ring(2, 2))]).toEqual([true, false]);
    expect(holds([1, 1, 2], [1, 2, 2])).toBe(false);
  });

  it("says so in its description", () => {
    expect(containExactly([1], { deep: true }).describe()).toBe("contain exactly [1], in any order at every depth");
  });
});

describe("items that are expect.objectContaining", () => {
  class Account {
    get id() {
      return 1;
    }
  }

  it.each<[unknown, Record<string, unknown>]>([
    [new Account(), { id: 1 }],
    [new Map([[1, 1]]), { size: 1 }],
    [new TypeError("no"), { message: "no", name: "TypeError" }],
    [{ id: expect.any(Number) }, { id: 1 }],
    [
      { id: 1, set: new Set([1]) },
      { id: 1, set: new Set([2]) },
    ],
    [{ a: { b: [1], at: new Date(1) } }, { a: expect.objectContaining({ b: [1], at: new Date(1) }) }],
  ])("follow toEqual on %p", (received, fields) => {
    const item = expect.objectContaining(fields);
    expect(containExactly([item, null]).asymmetricMatch([null, received])).toBe(item.asymmetricMatch(received));
  });

  it("are not mistaken for their negation", () => {
    expect([{ id: 2 }]).toContainExactly([expect.not.objectContaining({ id: 1 })]);
  });

  it("are tried on few values each", () => {
    let reads = 0;
    const ids = Array.from({ length: 1000 }, (_, id) => id);
    const received = ids.map((id) => Object.defineProperty({}, "id", { get: () => (reads++, id) }));
    expect(received).toContainExactly(ids.toReversed().map((id) => expect.objectContaining({ id })));
    expect(reads).toBeLessThan(4 * ids.length);
  });
});
