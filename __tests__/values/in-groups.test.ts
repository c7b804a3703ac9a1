const aPager = sharedExamples("a pager", (wanted: number, fallback: number = 10) => {
  const limit = given.default("limit", () => fallback);
  it(`has the limit ${wanted}`, () => expect(limit()).toBe(wanted));
});

describe("given.default", () => {
  describe("when nothing else defines the name", () => {
    itBehavesLike(aPager, 10);
  });

  describe("under a host that defines it, even later", () => {
    itBehavesLike(aPager, 3);
    includeExamples(aPager, 3);
    given("limit", () => 3);
  });

  describe("under a customisation that builds on it", () => {
    itBehavesLike(
      aPager,
      20,
      customize(() => void given<number>("limit", (outer) => outer() * 2)),
    );
  });

  describe("under an enclosing default", () => {
    given.default("limit", () => 5);
    itBehavesLike(aPager, 5);
  });

  describe("beside another group's definition", () => {
    includeExamples(
      sharedExamples("asks", () => {
        const n = given.default("n", () => 1);
        it("gives way", () => expect(n()).toBe(2));
      }),
    );
    includeContext(sharedContext("gives", () => void given("n", () => 2)));
  });

  describe("of two groups in one describe", () => {
    includeExamples(aPager, 1, 1);
    includeExamples(aPager, 2, 2);
  });
});

describe("given.required", () => {
  const aReader = sharedExamples("a reader", (wanted: string) => {
    const source = given.required<string>("source");
    it(`reads ${wanted}`, () => expect(source()).toBe(wanted));
  });

  describe("met by the host, and twice in one describe", () => {
    includeExamples(aReader, "host");
    given("source", () => "host");
    includeExamples(aReader, "host");
  });

  describe("met by a customisation", () => {
    itBehavesLike(
      aReader,
      "block",
      customize(() => void given("source", () => "block")),
    );
  });

  describe("of a context, met further in", () => {
    const needsSource = sharedContext("needs a source", () => void given.required("source"));
    const build = jest.fn();
    includeContext(needsSource);

    describe("inner", () => {
      given("source", build);
      it("is not built to be checked", () => expect(build).not.toHaveBeenCalled());
    });
  });
});

describe("values of inclusions in place", () => {
  const roles = given("roles", (): string[] => []);
  const withRole = sharedContext("with role", (role: string) => void given(roles, (outer) => [...outer(), role]));
  const aHolder = sharedExamples("a holder", (wanted: string[]) => {
    includeContext(withRole, "own");
    it("holds the roles", () => expect(roles()).toEqual(wanted));
  });

  describe("may be layered by contexts, and then by a group with tests", () => {
    includeContext(withRole, "first");
    includeContext(withRole, "second");
    includeExamples(aHolder, ["first", "second", "own"]);
  });

  describe("may be overridden by the host", () => {
    includeExamples(aHolder, ["host"]);
    given(roles, () => ["host"]);
  });

  describe("do not clash with those of a nested inclusion", () => {
    includeExamples(aHolder, ["own"]);
    itBehavesLike(aHolder, ["own", "own"]);
  });
});
