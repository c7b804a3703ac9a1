import { fileWith } from "../../../support/files";
import { messageFrom } from "../../../support/messages";
import { errorFrom } from "../reading";

// prettier-ignore
where(["options", "message"], [
  [{ feilds: [] }, 'where.file has no option "feilds". Did you mean "fields"?'],
  [{ fields: [] }, "needs a list of different names, or an object of conversions, as `fields`, but got []."],
  [{ fields: ["a", "a"] }, "needs a list of different names"],
  [{ fields: ["$skip"] }, 'where.file reads the mark "$skip" by itself.'],
  [{ fields: { a: "numbr" } }, 'cannot convert the field "a" with "numbr". Did you mean "number"?'],
  [{ fields: { a: "number[]" } }, "To type a list or an object, write where.file<Row>(path, { fields: [names] })."],
  [{ fields: { a: Boolean } }, 'It takes the text "false" for true. Use "boolean".'],
  [{ rows: [] }, "needs a key or a list of keys as `rows`"],
  [{ name: 1 }, "needs the name of a field as `name`"],
]).it("refuses the options :options", ({ options, message }) => {
  expect(errorFrom("a.yaml", "- a: 1", options)).toContain(message);
});

it("refuses a spec row whose claim `fields` left out", () => {
  const file = fileWith("a.yaml", "- { input: [1], output: 1, outputType: string }");
  const spec = where.file(file, { fields: ["input", "output"] });
  expect(messageFrom(() => expect(Math.abs).toFollowSpec(spec))).toContain(
    "claims outputType, but `fields` leaves that out, so it would not be checked.",
  );
});
