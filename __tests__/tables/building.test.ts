import { where } from "jest-behaves";

describe("the forms", () => {
  const rows = [
    { a: 1, b: "x" },
    { a: 1, b: "y" },
    { a: 2, b: "x" },
    { a: 2, b: "y" },
  ];

  it.each([
    [
      "columns and rows",
      () =>
        where(
          ["a", "b"],
          [
            [1, "x"],
            [1, "y"],
            [2, "x"],
            [2, "y"],
          ],
        ),
    ],
    ["objects", () => where(rows)],
    ["named cases", () => where(Object.fromEntries(rows.map((row, index) => [`case ${index}`, row])))],
    ["a product, last column fastest", () => where.product({ a: [1, 2], b: new Set(["x", "y"]) })],
    ["a table", () => where(where(rows) as never)],
    [
      "a template",
      () => where`
      a    | b
      ${1} | ${"x"}
      ${1} | ${"y"} // a comment
      ${2} |
        ${"x"}

      ${2} | ${"y"}
    `,
    ],
    [
      "a template drawn as in Markdown",
      () => where`
      | a    | b      |
      |------|--------|
      | ${1} | ${"x"} |
      | ${1} | ${"y"} |
      | ${2} | ${"x"} |
      | ${2} | ${"y"} |
    `,
    ],
  ])("reads %s", (_, build) => {
    expect(build().rows).toStrictEqual(rows);
  });

  it("lets object rows differ in their keys", () => {
    expect(where([{ a: 1 }, { b: 2 }]).rows).toStrictEqual([{ a: 1 }, { b: 2 }]);
  });

  it("passes cells as given", () => {
    const cell = { deep: [] };
    expect(where([{ cell }]).rows[0].cell).toBe(cell);
  });

  it("takes __proto__ for a column like any other", () => {
    const [row] = where(["__proto__"], [[{ polluted: true }]]).rows;
    expect(Object.entries(row)).toEqual([["__proto__", { polluted: true }]]);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  });

  it("keeps marks out of the rows, and fields that only resemble them in", () => {
    const data = { name: "n", skip: true, $ref: "#", $id: 1, $schema: 2, $type: 3, $comment: 4 };
    // eslint-disable-next-line jest-behaves/no-disabled-tests -- the mark is what is tested
    expect(where([{ ...data, $name: "x", $skip: true, $only: false, $failing: true }]).rows).toStrictEqual([data]);
  });
});

describe("a table", () => {
  it("does not follow later changes to its input", () => {
    const rows = [{ a: 1 }];
    const table = where(rows);
    rows[0].a = 2;
    rows.push({ a: 3 });
    expect(table.rows).toEqual([{ a: 1 }]);
  });

  it("cannot be changed through its rows or its callbacks", () => {
    const table = where([{ a: 1 as number }]);
    expect(() => (table.rows[0].a = 2)).toThrow(/read only/);
    expect(() => (table.rows as unknown[]).pop()).toThrow(/Cannot delete/);
    table.filter((row) => (row.a = 2));
    expect(table.map((row) => row).rows).toEqual([{ a: 1 }]);
  });

  it("gives new tables from filter and map", () => {
    const table = where.product({ n: [1, 2, 3] });
    expect(table.filter(({ n }) => n > 1).map(({ n }, index) => ({ twice: n * 2, index })).rows).toEqual([
      { twice: 4, index: 0 },
      { twice: 6, index: 1 },
    ]);
    expect(table.rows).toHaveLength(3);
  });
});
