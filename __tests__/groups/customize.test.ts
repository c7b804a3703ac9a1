describe("arguments", () => {
  const received: unknown[][] = [];
  const aRecorder = sharedContext("a recorder", (...args: unknown[]) => void received.push(args));
  const [object, block] = [{}, jest.fn()];
  includeContext(aRecorder, object, block);
  includeContext(
    aRecorder,
    1,
    customize(() => undefined),
  );

  it("are passed as they are, and a function at the end is one of them", () => {
    expect(received[0]?.[0]).toBe(object);
    expect(received[0]?.[1]).toBe(block);
    expect(block).not.toHaveBeenCalled();
  });

  it("do not include the customisation", () => {
    expect(received[1]).toEqual([1]);
  });
});

describe("a customisation", () => {
  const [declared, hooks]: [string[], string[]] = [[], []];
  const colour = given("colour", () => "host");
  const aGroup = sharedExamples("a group", (wanted: string) => {
    declared.push("group");
    given(colour, () => "group");
    beforeEach(() => void hooks.splice(0, Infinity, "group"));
    it("gives the group's tests the winning value", () => expect(colour()).toBe(wanted));
  });

  itBehavesLike(
    aGroup,
    "group, customised",
    customize("when customised", () => {
      declared.push("block");
      given(colour, (outer) => `${outer()}, customised`);
      beforeEach(() => void hooks.push("block"));

      it("runs after the group's body, and so do its hooks", () => {
        expect(declared.slice(0, 2)).toEqual(["group", "block"]);
        expect(hooks).toEqual(["group", "block"]);
      });

      it("shares the group's describe", () => {
        expect(expect.getState().currentTestName).toMatch(/customised"\) when customised shares the group's describe$/);
      });
    }),
  );
  itBehavesLike(aGroup, "group");

  it("leaves the host alone", () => expect(colour()).toBe("host"));
});

describe("a context", () => {
  let role: string | undefined;
  const signedIn = sharedContext("signed in", (wanted: string) => {
    beforeEach(() => void (role = wanted));
    afterEach(() => (role = undefined));
  });

  describe("when included", () => {
    it("applies to a test above it too", () => expect(role).toBe("admin"));
    includeContext(signedIn, "admin");
  });

  it("ends with its describe", () => expect(role).toBeUndefined());

  it("has a frozen handle that gives its name", () => {
    expect([signedIn.name, Object.isFrozen(signedIn)]).toEqual(["signed in", true]);
  });
});
