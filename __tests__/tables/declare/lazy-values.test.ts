import { customize, given, lazy, sharedExamples, where } from "jest-behaves";

const first = given("first", () => "Ada");
const full = given("full", () => `${first()} King`);

describe("a column", () => {
  let seenByHook: string;
  beforeEach(() => {
    seenByHook = first();
  });

  where([
    { first: "Bo", wanted: "Bo" },
    { first, wanted: "Ada" },
    { wanted: "Ada" },
    { first: lazy(() => "Cy"), wanted: "Cy" },
  ]).it("is a lazy value for outer values and hooks", ({ wanted }) => {
    expect([full(), seenByHook]).toEqual([`${wanted} King`, wanted]);
  });

  it("does not reach the tests beside its table", () => {
    expect(first()).toBe("Ada");
  });
});

where.product({ first: ["Bo", "Cy"] }).it.concurrent("keeps :first apart from concurrent rows", async (row) => {
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(full()).toBe(`${row.first} King`);
});

describe("a cell that is a handle", () => {
  const list = given<unknown[]>("list", () => []);

  where([{ first: "Bo", whole: full, list: lazy(() => [first()]) }]).it("gives a test its value, built once", (row) => {
    expect(row).toEqual({ first: "Bo", whole: "Bo King", list: ["Bo"] });
    expect(list()).toBe(row.list);
  });

  where([{ first }]).it("of its own column gives the outer value", (row) => {
    expect(row.first).toBe("Ada");
  });

  where([{ whole: full, fresh: lazy(() => [0]) }]).describe("in a describe", ({ whole, fresh }) => {
    it.each([1, 2])("is the handle, with a value for each test (%i)", () => {
      expect(whole).toBe(full);
      expect(fresh().push(1)).toBe(2);
    });
  });
});

where([{ work: () => "called" }]).it("passes a plain function as it is", ({ work }) => {
  expect(work()).toBe("called");
});

where.product({ first: ["Bo", "Cy"] }).describe("a describe for :first", (row, allRows) => {
  given(first, (outer) => `${outer()}!`);

  it("gets all the rows, and may override a column", () => {
    expect(allRows).toEqual([{ first: "Bo" }, { first: "Cy" }]);
    expect(first()).toBe(`${row.first}!`);
  });
});

describe("a group for each row", () => {
  const aGreeting = sharedExamples("a greeting", (...args: [{ text: string }]) => {
    const word = given.default("word", () => "Hello");
    const name = given.required<string>("name");

    it("gets the row alone, and its columns as values", () => {
      expect(args).toHaveLength(1);
      expect(`${word()} ${name()}`).toBe(args[0].text);
    });
  });

  where([
    { name: "Bo", text: "Hello Bo" },
    { name: "Cy", word: "Hi", text: "Hi Cy" },
  ]).itBehavesLike(aGreeting);
  where([{ name: "Bo", text: "Hello Di" }]).itBehavesLike(
    aGreeting,
    customize(() => void given("name", () => "Di")),
  );
});

describe("a table used twice", () => {
  const table = where([{ n: 0 as number }]);
  const changeRow = (row: { n: number }) => expect(row.n++).toBe(0);
  table.it("gives each test its own row", changeRow);
  table.it("gives each test its own row", changeRow);
});
