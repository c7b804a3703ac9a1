import { messageFrom } from "../support/messages";

describe("in a describe body", () => {
  describe("elsewhere", () => {
    given("far", () => 1);
    given("both", () => 1);
    given.perDescribe("both", () => 1);
    it("may define a name in both ways", () => expect(given.get("both")).toBe(1));
  });
  const fields = given as unknown as Record<string, unknown>;
  const messages = [() => fields.far, lazy(() => 1), () => given.get("both"), () => given.get("none")].map(messageFrom);

  it("every kind of read throws", () => {
    expect(messages).toEqual([
      expect.stringContaining('"far" is no field of given'),
      ...["lazy", "both", "none"].map((name) =>
        expect.stringContaining(`The lazy value "${name}" was read in a describe body`),
      ),
    ]);
  });

  given("not!read", () => 1);
  const unknown = fields.unknown;

  it("a name may hold a mark, and an unknown one is no field of given", () => expect(unknown).toBeUndefined());
});

describe("in beforeAll", () => {
  const outer = given.perDescribe("outer", () => 1);

  describe("of an inner describe", () => {
    given.perDescribe("other", () => 2);
    let seen: unknown[];
    beforeAll(() => {
      seen = [outer(), given.get("other")];
    });

    it("each per-describe value is read by its name", () => expect(seen).toEqual([1, 2]));
  });
});
