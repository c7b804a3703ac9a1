import { contentsOf } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { fileWith } from "../support/files";
import { messageFrom } from "../support/messages";

const differences = (one: unknown, other: unknown) => contentsOf(one).differences(contentsOf(other));
const wait = () => new Promise((resolve) => setTimeout(resolve, 5));

class Account {
  id = 1;
  #cents = 0;
  get cents() {
    return this.#cents;
  }
  pay() {
    this.#cents++;
    return this;
  }
}

describe("a public getter beside own fields", () => {
  it("shows a change, and says where", () => {
    const account = new Account();
    expect(messageFrom(() => expect(() => account.pay()).not.to(change(() => ({ account }))))).toContain(
      "not to change the value, but it changed\n\nvalue.account.cents: from 0 to 1",
    );
  });

  it("shows what a copy has lost", () => {
    expect(differences(new Account().pay(), new Account())).toEqual([
      { kind: "value", path: ".cents", expected: "1", received: "0" },
    ]);
    expect(differences(new Account(), Object.assign(Object.create(Account.prototype), { id: 1 }))).toEqual([
      { kind: "value", path: ".cents", expected: "0", received: "a throw" },
    ]);
  });

  it.each([Object, Array, Map, Set, Date, Error])("is seen on a subclass of %p", (Base) => {
    let hidden = 0;
    class Counted extends (Base as ObjectConstructor) {
      label = "a";
      get count() {
        return { hidden };
      }
    }
    const counted = new Counted();
    expect(() => hidden).not.to(change(() => counted));
    expect(() => hidden++).to(change(() => counted));
  });

  it("is in the copy, and is not listed there", () => {
    const value = contentsOf(new Account()).value as Account;
    expect([value, value.cents]).toEqual([{ id: 1 }, 0]);
  });

  it("is not printed in a golden file", () => {
    expect(new Account()).toMatchGoldenFile(fileWith("g.txt", 'Account {\n  "id": 1,\n}\n'));
  });

  it("does not make a copy fail for a part that shows nothing", () => {
    class Job extends Account {
      #done = Promise.resolve();
      get done() {
        return this.#done;
      }
    }
    expect(differences(new Job(), new Job())).toEqual([]);
  });
});

describe("a getter that is left out", () => {
  let counter = 0;

  where<{ get: (this: Account) => unknown }>({
    "one that throws": { get: () => JSON.parse(`${counter++}?`) },
    "a counter": { get: () => counter++ },
    "a counter inside fresh data": { get: () => ({ tickets: [counter++] }) },
    "the clock": { get: () => Date.now() },
    "a date of the clock": { get: () => new Date() },
    "a new function": { get: () => () => 1 },
    "a promise that rejects": { get: () => Promise.reject(new Error("never awaited")) },
    "a new instance of its own class": {
      get() {
        return new (this.constructor as typeof Account)();
      },
    },
  }).it("hides no change and makes none", async ({ get }) => {
    class Odd extends Account {}
    Object.defineProperty(Odd.prototype, "odd", { get });
    const odd = new Odd();
    await expect(wait).not.to(change(() => odd));
    expect(() => odd.pay()).to(change(() => odd));
    expect(differences(new Odd(), new Odd())).toEqual([]);
  });

  it("may be an own one, as in a literal", () => {
    const draw = {
      size: 1,
      get ticket() {
        return counter++;
      },
      get broken() {
        throw new Error("no");
      },
    };
    expect(() => draw.size).not.to(change(() => draw));
    expect(() => draw.size++).to(change(() => draw));
  });

  it("hides no change in an object that it shares with a field", () => {
    class Report {
      #rows: number[] = [];
      get stamped() {
        return { rows: this.#rows, at: counter++ };
      }
      get later() {
        return { rows: this.#rows };
      }
      title = "a";
    }
    const report = new Report();
    expect(() => report.later.rows.push(1)).to(change(() => report));
  });

  it("is one whose name starts with an underscore", () => {
    const get = jest.fn();
    contentsOf(Object.defineProperty(new Account(), "_inner", { get }));
    expect(get).not.toHaveBeenCalled();
  });
});

describe("reading getters", () => {
  it("leaves the instance's fields as they were", () => {
    class Cart {
      reads = 0;
      declare cache?: number[];
      get next() {
        return this.reads++;
      }
      get totals() {
        return (this.cache ??= [1]);
      }
    }
    const cart = new Cart();
    expect(() => undefined).not.to(change(() => cart));
    expect({ ...cart }).toStrictEqual({ reads: 0 });
  });

  it("keeps a field that a getter fills only once", () => {
    class Config {
      #isLoaded = false;
      data: object | undefined = undefined;
      get settings() {
        if (!this.#isLoaded) [this.#isLoaded, this.data] = [true, { port: 1 }];
        return this.data;
      }
    }
    const config = new Config();
    expect(() => undefined).not.to(change(() => config));
    expect(config.settings).toEqual({ port: 1 });
  });

  it("does not take a cache that it fills elsewhere for a change", () => {
    const cache = new Map<string, number>();
    class Rate {
      code = "EUR";
      get value() {
        return cache.set(this.code, 2).get(this.code);
      }
    }
    const value = { cache, rate: new Rate() };
    expect(() => undefined).not.to(change(() => value));
  });

  it("calls no `then` of an answer", () => {
    const query = { then: jest.fn() };
    contentsOf(Object.defineProperty(new Account(), "query", { get: () => query }));
    expect(query.then).not.toHaveBeenCalled();
  });
});

describe("a getter whose answer shows nothing", () => {
  class Secret {
    #word = "a";
    is(word: string) {
      return this.#word === word;
    }
  }

  it("is an error if that was replaced", () => {
    let secret = new Secret();
    const account = Object.defineProperty(new Account(), "secret", { get: () => secret });
    expect(() => secret).not.to(change(() => account));
    expect(() => expect(() => (secret = new Secret())).not.to(change(() => account))).toThrow(
      "value.secret is a Secret",
    );
  });

  it("is left out if it makes that anew, unless the instance shows nothing else", () => {
    const withSecret = (owner: object) => Object.defineProperty(owner, "secret", { get: () => new Secret() });
    const [account, vault] = [withSecret(new Account()), withSecret(new (class Vault {})())];
    expect(() => undefined).not.to(change(() => account));
    expect(() => expect(() => undefined).not.to(change(() => vault))).toThrow("value.secret is a Secret");
  });
});
