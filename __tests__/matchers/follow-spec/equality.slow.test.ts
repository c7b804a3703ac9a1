import fc from "fast-check";

it("takes a result for its output exactly where toEqual says so", () => {
  const leaf = fc.constantFrom<unknown>(
    0,
    -0,
    "0",
    undefined,
    null,
    new Date(0),
    new Date(1),
    new Set([1]),
    new Set([2]),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("0", "a"), tie("value")),
      leaf.map((inner) => ({ [Symbol.for("key")]: inner })),
    ),
  }));
  const passes = (assertion: () => void) => {
    try {
      return (assertion(), true);
    } catch {
      return false;
    }
  };
  const agrees = (result: unknown, output: unknown) =>
    passes(() => expect(() => result).toFollowSpec([{ input: [], output }])) ===
    passes(() => expect(result).toEqual(output));
  fc.assert(fc.property(value, value, agrees), { seed: 7, numRuns: 1500 });
});
