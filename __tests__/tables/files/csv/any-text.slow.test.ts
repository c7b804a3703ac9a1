import fc from "fast-check";
import { configure } from "jest-behaves";
import { rowsIn } from "../reading";

describe("sniffing", () => {
  // Random text makes slips, such as a row above the header.
  configure({ warnings: "off" });

  const text = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30 });

  it("reads back what a spreadsheet writes, whatever its delimiter", () => {
    const cell = text("a", "é", ",", ";", "\t", "|", '"', "\n", "\r\n", " ", "1").map((content) => `x${content}`);
    const rows = fc.array(fc.record({ one: cell, two: cell }, { noNullPrototype: true }), { minLength: 1 });
    const written = fc.record({ rows, delimiter: fc.constantFrom(",", ";", "\t"), end: fc.constantFrom("\n", "\r\n") });
    const readsBack = fc.property(written, fc.boolean(), ({ rows, delimiter, end }, hasFields) => {
      const quoted = (each: string) =>
        new RegExp(`["\r\n${delimiter}]`).test(each) ? `"${each.replaceAll('"', '""')}"` : each;
      const lines = [["one", "two"], ...rows.map(Object.values)].map(
        (cells) => cells.map(quoted).join(delimiter) + end,
      );
      const options = { quotes: true, ...(hasFields && { fields: ["one", "two"] }) };
      expect(rowsIn("a.csv", lines.join(""), options)).toEqual(rows);
    });
    fc.assert(readsBack, { seed: 11, numRuns: 300 });
  });

  it("gives rows, or an error with a line, for any text", () => {
    jest.spyOn(console, "warn").mockImplementation(() => {});
    const anyText = text("a", "b", "a,b\n", ",", ";", "\t", '"', "\n", "\r", " ", "é", "sep=", "1");
    const behaves = fc.property(anyText, fc.constantFrom({}, { fields: ["a", "b"] }), (content, options) => {
      let outcome = "rows";
      try {
        rowsIn("a.csv", content, options);
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toMatch(/^rows$|a\.csv:\d+: /);
    });
    fc.assert(behaves, { seed: 12, numRuns: 1500 });
  });
});
