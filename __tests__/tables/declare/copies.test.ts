import { fileWith } from "../../support/files";

class Money {}
class Prices extends Map {}

/** Reads one cell of a file twice, after a conversion has made it `value`. */
function copiesOf<Value>(value: Value) {
  const table = where.file(fileWith("a.csv", "cell\nx\n"), { fields: { cell: () => value } });
  return [table.rows[0]?.cell, table.filter(() => true).rows[0]?.cell] as [Value, Value];
}

describe("a cell of a file", () => {
  it("is copied, however deep its plain data goes", () => {
    const make = () => ({ list: [new Date(1)], map: new Map([["a", [1]]]), set: new Set([[2]]) });
    const [changed, other] = copiesOf(make());
    changed.list[0]?.setTime(2);
    changed.map.get("a")?.pop();
    for (const member of changed.set) member.pop();
    expect(other).toStrictEqual(make());
  });

  it("is copied down to its bytes, in their own kind", () => {
    const make = () => [Buffer.from([1]), Int16Array.of(1, 2, 3).subarray(1), Uint8Array.of(1).buffer] as const;
    const [changed, other] = copiesOf(make());
    for (const view of [changed[0], changed[1], new Uint8Array(changed[2])]) view.fill(0);
    expect(other).toStrictEqual(make());
  });

  it("keeps holes, symbol keys and the fields of a list", () => {
    const key = Symbol("key");
    const make = () => ({ [key]: [1], list: Object.assign(new Array<number>(2), { total: [1] }) });
    const [changed, other] = copiesOf(make());
    changed[key].pop();
    changed.list.total.pop();
    expect(other).toStrictEqual(make());
  });

  it("is copied if it is a date of the fake clock", () => {
    jest.useFakeTimers();
    const [changed, other] = copiesOf(new Date(1));
    jest.useRealTimers();
    changed.setTime(2);
    expect(other.getTime()).toBe(1);
  });

  it("stays a cycle", () => {
    const node = { self: {} };
    const [copy] = copiesOf(Object.assign(node, { self: node }));
    expect([copy.self === copy, copy === node]).toEqual([true, false]);
  });

  it.each([new Money(), new Prices(), /a/, new SharedArrayBuffer(1)])(
    "is passed on as it is if it is an instance: %p",
    (instance) => {
      expect(copiesOf(instance)[0]).toBe(instance);
    },
  );
});
