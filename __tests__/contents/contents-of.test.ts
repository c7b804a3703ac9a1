import { Writable } from "node:stream";
import { contentsOf } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { messageFrom } from "../support/messages";

const same = (one: unknown, other: unknown) => contentsOf(one).equals(contentsOf(other));
const differences = (one: unknown, other: unknown) => contentsOf(one).differences(contentsOf(other));

class Secret {
  #n: number;
  constructor(n = 0) {
    this.#n = n;
  }
  bump() {
    return this.#n++;
  }
  peek() {
    return this.#n;
  }
}
class Cat {}
class Dog {}

describe("equals", () => {
  where<{ one: unknown; other: unknown }>({
    "an undefined field": { one: {}, other: { a: undefined } },
    "the key of an undefined field": { one: { a: undefined }, other: { b: undefined } },
    "a hole": { one: new Array(1), other: [undefined] },
    "the sign of zero": { one: 0, other: -0 },
    "a class": { one: new Cat(), other: new Dog() },
    "a repeat in a set": { one: new Set([[1], [1], [2]]), other: new Set([[1], [2], [2]]) },
    "the inner errors": { one: new AggregateError([1]), other: new AggregateError([2]) },
    "which promise it is": { one: [Promise.resolve()], other: [Promise.resolve()] },
    "a field of long bytes": { one: Buffer.alloc(5000), other: Object.assign(Buffer.alloc(5000), { a: 1 }) },
  }).it("minds", ({ one, other }) => expect([same(one, other), same(other, one)]).toEqual([false, false]));

  where<{ one: unknown; other: unknown }>({
    "the order of a set": { one: new Set([1, [2], [3]]), other: new Set([[3], [2], 1]) },
    "where an error was made": { one: new Error("a"), other: new Error("a") },
    "a cache inside": { one: [new WeakMap()], other: [new WeakMap()] },
    "the bits of a NaN": { one: Float32Array.of(NaN), other: new Float32Array(Int32Array.of(-1).buffer) },
    "which invalid date it is": { one: new Date(NaN), other: new Date(NaN) },
  }).it("does not mind", ({ one, other }) => expect(same(one, other)).toBe(true));

  it("takes little time over a graph in which everything holds everything", () => {
    const graph = () => {
      const nodes = Array.from({ length: 25 }, (_, id) => ({ id, near: new Set() }));
      for (const node of nodes) node.near = new Set(nodes);
      return nodes;
    };
    expect(same(graph(), graph())).toBe(true);
  });

  it("refuses to guess", () => {
    const [cache, secret] = [new WeakMap(), new Secret()];
    expect(messageFrom(() => same(cache, cache))).toBe(
      "Whether the value is the same cannot be told: value is a WeakMap, which cannot list what it holds. " +
        "Use the entries that matter instead.",
    );
    expect(() => expect(() => secret.bump()).not.to(change(() => secret))).toThrow(
      "value is a Secret, which keeps all its state private. Give it a getter, a toJSON or a snapshot serializer.",
    );
    expect(() => same({ a: [secret] }, { a: [new Secret()] })).toThrow("value.a[0] is a Secret");
    expect([same([secret], [secret]), same([secret, 1], [new Secret(), 2])]).toEqual([true, false]);
  });
});

describe("change", () => {
  it("shows the field of a built-in that changed", () => {
    const cache = Object.assign(new Map(), { hits: 0 });
    expect(messageFrom(() => expect(() => cache.hits++).not.to(change(() => cache)))).toContain(
      'from {"[[contents]]": Map {}, "hits": 0} to {"[[contents]]": Map {}, "hits": 1}',
    );
  });

  it("sees a field that toJSON leaves out, and private state that it shows", () => {
    class Account extends Secret {
      password = "a";
      toJSON() {
        return this.peek();
      }
    }
    const account = new Account();
    expect(() => (account.password = "b")).to(change(() => account));
    expect(() => account.bump()).to(change(() => account));
  });

  it("sees the public fields of a stream, and not its workings", () => {
    const sink = Object.assign(new Writable(), { lines: [] as string[] });
    expect(() => sink.cork()).not.to(change(() => sink));
    expect(() => sink.lines.push("a")).to(change(() => sink));
  });

  it("is not misled by getters that cache, throw or make something new", () => {
    class Odd extends Secret {
      declare cache?: number[];
      get cached() {
        return (this.cache ??= [1]);
      }
      get checked() {
        if (this.peek() > 0) throw new Error("closed");
        return "open";
      }
      get halves() {
        return [new Odd(), new Odd()];
      }
      get handler() {
        return () => this;
      }
      get later() {
        return Promise.reject(new Error("never awaited"));
      }
      get random() {
        return Math.random();
      }
    }
    const odd = new Odd();
    expect(() => undefined).not.to(change(() => odd));
    expect(messageFrom(() => expect(() => odd.bump()).not.to(change(() => odd)))).toContain(
      'from {"cached": [1], "checked": "open"} to {"cached": [1], "checked": "[Throws: closed]"}',
    );
    expect(Object.keys(odd)).toEqual([]);
  });

  it("is not misled by a fake clock that starts between the readings", () => {
    expect(() => jest.useFakeTimers()).not.to(change(() => new Date(0)));
    jest.useRealTimers();
  });
});

describe("differences", () => {
  it("gives the kind and the path of each", () => {
    const make = (n: number, pet: object) => ({ "a b": [new Map([["k", n]])], pet, file: new Blob([]) });
    expect(differences(make(1, new Cat()), make(2, new Dog()))).toEqual([
      { kind: "value", path: '["a b"][0].get("k")', expected: "1", received: "2" },
      { kind: "class", path: ".pet", expected: "Cat", received: "Dog" },
      { kind: "unseen", path: ".file", reason: "a Blob, which does not show what it holds. Await or read it first." },
    ]);
  });

  it("forgives what a copy may lose", () => {
    expect(differences({ a: undefined, list: new Array(1) }, { list: [undefined] })).toEqual([]);
    expect(differences(new Set([new Cat(), new Dog()]), new Set([new Dog(), new Cat()]))).toEqual([]);
  });
});

it("leaves private state to the user's equality testers", () => {
  class Token extends Secret {}
  expect.addEqualityTesters([(a, b) => (a instanceof Token && b instanceof Token ? a.peek() === b.peek() : undefined)]);
  expect([1, 2].map((n) => same(new Token(1), new Token(n)))).toEqual([true, false]);
  expect([1, 2].map((n) => differences([new Token(1)], [new Token(n)]).length)).toEqual([0, 1]);
});

it("sees private state through a snapshot serializer", () => {
  class Gauge extends Secret {}
  expect.addSnapshotSerializer({
    test: (value) => value instanceof Gauge,
    serialize: (gauge) => `${gauge.peek()} bar`,
  });
  const gauge = new Gauge();
  expect(messageFrom(() => expect(() => gauge.bump()).not.to(change(() => gauge)))).toContain('"0 bar" to "1 bar"');
});

it("lets instances stand for themselves with plainOnly", () => {
  const [pet, list] = [Object.assign(new Cat(), { naps: 0 }), [0]];
  const now = () => contentsOf({ pet, list }, { plainOnly: true });
  const before = now();
  pet.naps++;
  expect(before.equals(now())).toBe(true);
  list.pop();
  expect([before.equals(now()), before.value]).toEqual([false, { pet, list: [0] }]);
});

it.each([
  [() => contentsOf(1, { plainonly: true } as never), 'has no option "plainonly". Did you mean "plainOnly"?'],
  [() => contentsOf(1, { plainOnly: 1 as never }), "contentsOf needs true or false as `plainOnly`, but got 1."],
  [() => contentsOf(1).equals(1 as never), "needs the contents of another value, but got 1. Wrap it in contentsOf."],
])("refuses misuse (%#)", (misuse, message) => {
  expect(messageFrom(misuse)).toContain(message);
});
