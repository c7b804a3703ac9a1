import { fileWith } from "../support/files";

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

  it("stays a cycle", () => {
    const node = { self: {} };
    const [copy] = copiesOf(Object.assign(node, { self: node }));
    expect([copy.self === copy, copy === node]).toEqual([true, false]);
  });

  it.each([new Money(), new Prices(), /a/])("is passed on as it is if it is an instance: %p", (instance) => {
    expect(copiesOf(instance)[0]).toBe(instance);
  });
});
