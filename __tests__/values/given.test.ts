import { messageFrom } from "../support/messages";

describe("a lazy value", () => {
  const build = jest.fn<unknown, []>();
  const value = given("value", build);
  const list = given("list", (): number[] => []);

  beforeEach(() => build.mockReset());

  it("is built on first read, and once, even if it is undefined", () => {
    expect(build).not.toHaveBeenCalled();
    expect([value(), value()]).toEqual([undefined, undefined]);
    expect(build).toHaveBeenCalledTimes(1);
  });

  it.each([1, 2])("is new in test %i", (number) => {
    list().push(number);
    expect(list()).toEqual([number]);
  });

  it("is built again after a throw", () => {
    build.mockImplementationOnce(() => JSON.parse("") as unknown).mockReturnValue(2);
    expect(messageFrom(value)).toMatch(/JSON/);
    expect(value()).toBe(2);
  });

  it("caches a promise as a promise", async () => {
    const promise = Promise.resolve(1);
    build.mockReturnValueOnce(promise);
    await value();
    expect(value()).toBe(promise);
  });

  // eslint-disable-next-line jest-behaves/no-uncalled-handle -- it is the handle's own name that is wanted
  it("has a handle that gives its name", () => expect(list.name).toBe("list"));

  describe("in hooks", () => {
    beforeEach(() => list().push(1));
    afterEach(() => expect(list()).toEqual([1, 2]));
    it("is the test's own", () => expect(list().push(2)).toBe(2));
  });

  describe.each(["__proto__", "constructor", "name"])("called %s", (name) => {
    const odd = given(name, () => 1);
    it("is like any other", () => expect(odd()).toBe(1));
  });
});

describe("an override", () => {
  let seenByHook: string;
  const greeting = given("greeting", () => `Hello, ${name()}`);
  const name = given("name", () => "Tracy");

  beforeEach(() => (seenByHook = name()));

  describe("written below the test", () => {
    it("is seen by outer values and outer hooks", () => expect([greeting(), seenByHook]).toEqual(["Hello, T", "T"]));
    given(name, (outer) => outer().slice(0, 1));
  });

  describe("by name", () => {
    const sameName = given("name", () => "Kim");
    it("is read by every handle of that name", () => expect([name(), sameName()]).toEqual(["Kim", "Kim"]));
  });

  describe("in layers", () => {
    given(name, (outer) => `${outer()} 1`);
    given(name, (outer) => `${outer()} 2`);

    describe("and nested", () => {
      given(name, (outer) => `${outer()} 3`);
      it("reaches each replaced value through outer()", () => expect(name()).toBe("Tracy 1 2 3"));
    });
  });

  describe("of an object", () => {
    const build = jest.fn(() => ({}));
    beforeEach(() => build.mockClear());
    const object = given("object", build);

    describe("that calls outer() twice", () => {
      given(object, (outer) => ({ isSame: outer() === outer() }));
      it("gets one value", () => expect(object()).toEqual({ isSame: true }));
    });

    describe("that does not call outer()", () => {
      given(object, () => ({ own: true }));
      it("does not build what it replaces", () => expect([object(), build.mock.calls]).toEqual([{ own: true }, []]));
    });
  });

  it("ends with its describe", () => expect(greeting()).toBe("Hello, Tracy"));
});

describe("subject", () => {
  const user = subject("user", () => ({ role: "guest" }));

  it("is the named value", () => expect(subject()).toBe(user()));

  describe("when the named value is overridden", () => {
    given(user, () => ({ role: "admin" }));
    it("follows it", () => expect(subject()).toEqual({ role: "admin" }));
  });

  describe("when defined again", () => {
    const role = subject(() => user().role);
    it("leaves the named value alone", () => {
      expect([subject(), role(), user()]).toEqual(["guest", "guest", { role: "guest" }]);
    });
  });

  describe("when defined through outer()", () => {
    subject<object>((outer) => ({ ...outer(), age: 3 }));
    it("builds on the last subject", () => expect(subject()).toEqual({ role: "guest", age: 3 }));
  });

  describe("when given a handle and a factory", () => {
    subject(user, (outer) => ({ role: `former ${outer().role}` }));
    it("overrides that value", () => expect([subject(), user().role]).toEqual([user(), "former guest"]));
  });

  describe("when overridden with given", () => {
    given("subject", () => 1);
    it("is a value like any other", () => expect(subject()).toBe(1));
  });
});

describe("given.eager", () => {
  const later = <Value>(value: Value) => new Promise<Value>((resolve) => setImmediate(resolve, value));
  const log = given("log", (): string[] => []);

  beforeEach(() => log().push("above"));
  const count = given.eager("count", async () => (log().push(await later("built")), 1));
  beforeEach(() => log().push("below"));

  it("is built and awaited at its place, unread", () => expect(log()).toEqual(["above", "built", "below"]));

  it("gives the resolved value", () => expect(count()).toBe(1));

  describe("under a plain override", () => {
    given(count, () => (log().push("override"), 2));
    it("builds that one instead", () => expect(log()).toEqual(["above", "override", "below"]));
  });

  describe("under overrides that build on it", () => {
    given.eager(count, (outer) => later(outer() + 10));
    given.eager(count, async (outer) => (await later(100)) + outer());
    given.eager(count, async (outer) => (await later(1000)) + outer());
    given(count, (outer) => -outer());

    it("gives each the resolved value, and is built once", () => {
      expect([count(), log()]).toEqual([-1111, ["above", "built", "below"]]);
    });
  });
});

describe("a handle that is not called", () => {
  const items = given("items", () => [1]);

  it("does not pass for an empty list", () => {
    for (const handle of [items, subject]) expect(() => expect(handle).toHaveLength(0)).toThrow("Matcher error");
  });
});
