import { defineMatcher, given, matchers, not, specify, type Matcher } from "jest-behaves";
import { change, containExactly } from "jest-behaves/matchers";
import { toIncludeAllMembers } from "jest-extended";
import { messageFrom } from "../../support/messages";

expect.extend({ toIncludeAllMembers });
const team = given("team", () => "red");
const absent = given("absent", () => undefined);
const player = given("player", () => ({ team: "red" }));

const calledWith = (value: unknown) => ((spy) => (spy(value), spy))(jest.fn((each) => each));
const equalTo = defineMatcher.value("equal", (other: unknown) => ({
  match: (value, { equals }) => equals(other, value),
}));

it.each<[string, (name: string) => unknown, string, ...unknown[]]>([
  ["toEqual", (name) => ({ team: name }), "toEqual", { team }],
  ["toStrictEqual", (name) => [{ team: name }], "toStrictEqual", [player]],
  ["toMatchObject", (name) => ({ a: { team: name, more: 1 } }), "toMatchObject", { a: player }],
  ["the whole of toMatchObject", (name) => ({ team: name }), "toMatchObject", player],
  ["toHaveProperty", (name) => ({ team: name }), "toHaveProperty", "team", team],
  ["toContainEqual", (name) => [{ team: name }], "toContainEqual", { team }],
  ["toBe", (name) => name, "toBe", team],
  ["toContain", (name) => [name], "toContain", team],
  ["a call", calledWith, "toHaveBeenCalledWith", team],
  ["a result", calledWith, "toHaveLastReturnedWith", team],
  ["a Set", (name) => new Set([name]), "toEqual", new Set([team])],
  ["objectContaining", (name) => ({ team: name }), "toEqual", expect.objectContaining({ team })],
  ["a key that is missing", (name) => ({ team: name }), "toEqual", { team, absent }],
  ["toContainExactly", (name) => [1, { team: name }], "toContainExactly", [{ team, absent }, 1]],
  ["a spec", (name) => () => ({ team: name }), "toFollowSpec", [{ input: [], output: { team } }]],
  ["equals, whichever way round", (name) => ({ team: name }), "to", equalTo({ team })],
  ["another package's matcher", (name) => [{ team: name }], "toIncludeAllMembers", [{ team }]],
])("stands for its value in %s", (_, make, matcher, ...args) => {
  const assert = (name: string) => () =>
    // eslint-disable-next-line jest/valid-expect -- the matcher is chosen by name
    (expect(make(name)) as unknown as Record<string, (...args: unknown[]) => void>)[matcher]!(...args);
  expect(assert("red")).not.toThrow();
  expect(assert("blue")).toThrow(/^.*expect\(/);
});

it("fails a negation that once could only pass, and says what the handle held", () => {
  expect(messageFrom(() => expect([{ team: "red" }]).not.toContainEqual({ team }))).toMatch(
    /\n\n\[Function team\] stands for "red"$/,
  );
  expect(() => expect({ team: "red" }).toEqual(expect.not.objectContaining({ team }))).toThrow("toEqual");
});

it("stays strict", () => {
  expect([{ team: "red", more: undefined }]).not.toStrictEqual([player]);
});

it("stays a function on the received side, and beside a function", () => {
  // eslint-disable-next-line jest-behaves/no-uncalled-handle -- the handle itself is compared
  expect({ team }).not.toEqual({ team: "red" });
  // eslint-disable-next-line jest-behaves/no-uncalled-handle -- the handle itself is compared
  expect({ team }).not.toEqual(expect.objectContaining({ team: "red" }));
  expect(calledWith(team)).not.toHaveBeenCalledWith("red");
  expect([team]).not.to(containExactly(["red"]));
  expect({ get: team, same: team, name: "red" }).toEqual({ get: expect.any(Function), same: team, name: team });
  expect(team).toBe(team);
  expect([1, team]).toContain(team);
});

it("serves change", () => {
  let name = "blue";
  expect(() => (name = "red")).to(change(() => name).to(team as never));
});

describe("as an argument of the user's matcher", () => {
  const beOn = defineMatcher("toBeOn", (name: string) => {
    let wanted = name;
    return {
      chain: { orRather: (other: string) => void (wanted = other) },
      match: (value: { team: string }) => value.team === wanted,
    };
  });
  const beLoud = defineMatcher("toBeLoud", (name: string) => ({
    match: () => true,
    description: () => name.toUpperCase(),
  }));
  const byName = matchers as unknown as Record<
    "beOn",
    (name: unknown) => Matcher<false> & { orRather(other: unknown): Matcher<false> }
  > &
    Record<"beLoud", (name: unknown) => Matcher<false>>;
  const names = given("names", () => ["b", "a"]);
  const early = { title: byName.beLoud(team).describe(), matcher: byName.beOn("blue").orRather(team) };

  specify(player).to(byName.beOn(team));
  specify(["a", "b"]).to(matchers.containExactly(names));

  it("is read by matchers.*, also in a chain", () => {
    expect(player()).to(early.matcher);
    expect(() => expect(player()).not.to(byName.beOn(team))).toThrow('not to be on "red"');
    expect([early.title, beLoud("a").describe()]).toEqual(["be loud team", "A"]);
  });

  it("reaches a maker that is called directly as it is", () => {
    expect({ team }).to(beOn(team as never).and(not(beOn("red"))));
  });
});
