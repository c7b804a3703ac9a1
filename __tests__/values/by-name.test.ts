import { aroundEach, configure, skipWhen, tags } from "jest-behaves";
import { messageFrom } from "../support/messages";

// These tests catch errors about lazy values on purpose.
configure({ warnings: "off" });

const user = given("user", () => ({ paid: true }));
given("name", () => "Tracy");
const fields = given as unknown as Record<string, unknown>;

it("reads a value by its name", () => {
  expect(given.get("user")).toBe(user());
  expect(() => given.get("usr")).toThrow('The lazy value "usr" is not defined for this test. Did you mean "user"?');
  expect(() => given.get(user as never)).toThrow("given.get needs the name of a lazy value, but got");
});

it("refuses a value as a field of given", () => {
  expect(messageFrom(() => fields.user)).toBe(
    'The lazy value "user" is no field of given. Keep the handle that given("user", ...) returns and call it, ' +
      'or write given.get("user").',
  );
});

where([{ column: 1 }]).it("refuses a column as a field of given", () => {
  expect(() => fields.column).toThrow('The lazy value "column" is no field of given.');
});

it("stays a function with its own members", () => {
  expect([typeof given.name, typeof given.length, typeof given.call, fields.then]).toEqual([
    "string",
    "number",
    "function",
    undefined,
  ]);
  expect(given).toBeInstanceOf(Function);
});

describe("a named subject", () => {
  const order = subject("order", () => ({ lines: [1, 2] }));

  describe("with a new name", () => {
    const lines = subject("lines", (outer: () => unknown) => (outer() as { lines: number[] }).lines);
    it("builds on the outer subject", () => expect([subject(), lines()]).toEqual([order().lines, order().lines]));

    describe("and a name that is defined", () => {
      subject("order", (outer: () => unknown) => ({ ...(outer() as object), isPaid: true }));
      it("builds on that name", () => expect(subject()).toEqual({ lines: [1, 2], isPaid: true }));
    });
  });
});

describe("a named subject with no subject around it", () => {
  subject("alone", (outer: () => unknown) => outer());
  it("has no outer value", () => expect(() => subject()).toThrow('"alone" called outer(), but it replaces no other'));
});

describe("bad arguments", () => {
  const misuses = [
    [() => aroundEach(1 as never), "aroundEach needs a function that takes `run`, but got 1."],
    [() => aroundEach((run) => run(), 0), "aroundEach needs milliseconds as its timeout, but got 0."],
    [() => aroundEach(function* () {}), "The function of aroundEach is a generator"],
    [() => skipWhen(true as never), "skipWhen needs a function that returns true or false, but got true."],
    [() => (skipWhen as (...args: unknown[]) => void)(Boolean, "why", 1), "skipWhen takes 2 arguments, but got 3."],
    [() => tags(), 'tags got no name. Write tags("slow").'],
    [() => tags("@db"), 'tags needs names without spaces or commas, which start with neither @ nor ~, but got "@db".'],
    [() => tags("a,b"), 'but got "a,b".'],
    [() => tags(""), 'but got "".'],
    [
      () => given.perDescribe("a", () => 1, { timeout: -1 }),
      'given.perDescribe("a") needs milliseconds as its timeout',
    ],
    [() => given("a", () => 1, { timeout: 1 } as never), 'given("a") has no option "timeout".'],
  ] as const;

  it.each(misuses.map(([call, wanted]) => [wanted, messageFrom(call)]))("get the error: %s", (wanted, message) => {
    expect(message).toContain(wanted);
  });

  it.each([() => aroundEach((run) => run()), () => skipWhen(() => true), () => tags("a")])(
    "include a call in a test",
    (call) => {
      expect(call).toThrow("was called while tests were running");
    },
  );
});
