import { pinCases } from "jest-behaves";
import { fileWith } from "../support/files";

/** Like a query builder, which runs its query on each call of `then`. */
const query = given("query", () => ({ then: jest.fn((resolve?: (text: string) => void) => resolve?.("n\n1\n")) }));

const file = (options: object) => where.file(fileWith("a.csv", "n\n1"), options);

where({
  "a table": { misuse: () => where(query() as never) },
  "a column": { misuse: () => where.product({ n: query() as never }) },
  "a filter's answer": { misuse: () => where([{ n: 1 }]).filter(() => query()) },
  "a conversion's result": { misuse: () => file({ fields: { n: () => query() } }) },
  "the answer of ignore": { misuse: () => file({ ignore: () => query() }) },
  "a parsed line": { misuse: () => file({ parseLine: () => query() }) },
}).it("rejects a thenable without running it, as", ({ misuse }) => {
  expect(misuse).toThrow(/promise|async/);
  expect(query().then).not.toHaveBeenCalled();
});

where([{ cell: lazy(() => query()) }]).it("leaves a thenable in a cell alone", ({ cell }) => {
  expect(cell.then).not.toHaveBeenCalled();
});

it("runs a thenable that loads cases once", async () => {
  await pinCases(fileWith("a.csv"), () => query() as unknown as PromiseLike<string>);
  expect(query().then).toHaveBeenCalledTimes(1);
});
