/** Runs its query on each call of `then`, as a query builder does. */
class Query implements PromiseLike<number> {
  runs = 0;

  constructor(private readonly fails = false) {}

  then<Value, Other>(
    onValue?: ((value: number) => Value | PromiseLike<Value>) | null,
    onError?: ((error: unknown) => Other | PromiseLike<Other>) | null,
  ) {
    this.runs++;
    return (this.fails ? Promise.reject(new Error("no table")) : Promise.resolve(7)).then(onValue, onError);
  }
}

/** The same, built on `Promise`. */
class PromiseQuery extends Promise<number> {
  runs = 0;

  override then<Value, Other>(...args: Parameters<typeof Query.prototype.then<Value, Other>>) {
    this.runs++;
    return Promise.resolve(7).then(...args);
  }
}

/** Declares a test, and checks after its teardowns how often the query ran and what was torn down. */
function counting(
  title: string,
  query: Query | PromiseQuery,
  expected: { runs: number; tornDown: unknown[] },
  declare: (teardown: (value: unknown) => void) => void,
) {
  describe(`${title}`, () => {
    const tornDown: unknown[] = [];
    declare((value) => void tornDown.push(value));
    afterAll(() => {
      expect({ runs: query.runs, tornDown }).toEqual(expected);
      expect(Object.hasOwn(query, "then")).toBe(false);
    });
  });
}

describe.each([
  ["a thenable", () => new Query()],
  ["a subclass of Promise", () => new PromiseQuery(() => {})],
])("%s with a teardown", (_, make) => {
  const [once, twice, never, eager, shared] = [make(), make(), make(), make(), make()];

  counting("that is awaited once", once, { runs: 1, tornDown: [7] }, (teardown) => {
    const query = given("query", () => once, { teardown });
    it("runs once, and its result is torn down", async () => expect(await query()).toBe(7));
  });

  counting("that is awaited twice", twice, { runs: 2, tornDown: [7] }, (teardown) => {
    const query = given("query", () => twice, { teardown });
    it("is torn down once", async () => expect([await query(), await query()]).toEqual([7, 7]));
  });

  counting("that is never awaited", never, { runs: 0, tornDown: [never] }, (teardown) => {
    const query = given("query", () => never, { teardown });
    it("does not run, and is torn down as it is", () => expect(query()).toBe(never));
  });

  counting("that is eager", eager, { runs: 1, tornDown: [7] }, (teardown) => {
    const rows = given.eager<number>("rows", () => eager, { teardown });
    it("runs once", () => expect([rows(), rows()]).toEqual([7, 7]));
  });

  counting("that is per describe", shared, { runs: 1, tornDown: [] }, (teardown) => {
    const rows = given.perDescribe<number>("rows", () => shared, { teardown });
    it("runs once for all its tests", () => expect(rows()).toBe(7));
  });
});

const failing = new Query(true);
counting("a thenable that rejects", failing, { runs: 1, tornDown: [] }, (teardown) => {
  const query = given("query", () => failing, { teardown });
  it("is not torn down", () => expect(Promise.resolve(query())).rejects.toThrow("no table"));
});

const passed = new Query();
counting("a handle as the argument of a word", passed, { runs: 1, tornDown: [7] }, (teardown) => {
  const { gives } = specDsl({ expectations: { gives: (rows: number) => expect(rows).toBe(7) } });
  gives(given("query", () => passed, { teardown }));
});

const returned = new Query();
counting("a thenable that a group's body returns", returned, { runs: 0, tornDown: [] }, () => {
  let message = "";
  try {
    includeContext(sharedContext("querying", (): unknown => returned));
  } catch (error) {
    message = String(error);
  }
  it("is reported, and not run", () => expect(message).toContain("returned a promise"));
});
