import fc from "fast-check";
import { configure } from "jest-behaves";
import { rowsIn } from "../reading";

configure({ warnings: "off" });

it("gives rows, or an error with a line, for any text", () => {
  const units = [
    "- ",
    "a: ",
    "b:",
    "\n",
    "\n  ",
    " #",
    "\t",
    "&x ",
    "*x",
    "!!str ",
    "? ",
    "---\n",
    ..."[]{},'\"|@1 \\\r",
  ];
  const behaves = fc.property(fc.string({ unit: fc.constantFrom(...units), maxLength: 14 }), (content) => {
    let outcome = "rows";
    try {
      rowsIn("a.yaml", `- a: ${content}`);
    } catch (error) {
      outcome = (error as Error).message;
    }
    expect(outcome).toMatch(/^rows$|a\.yaml:\d+: /);
  });
  fc.assert(behaves, { seed: 13, numRuns: 1500 });
});
