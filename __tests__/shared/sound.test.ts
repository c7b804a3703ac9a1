import crypto from "node:crypto";
import querystring from "node:querystring";
import { promisify } from "node:util";
import v8 from "node:v8";
import zlib from "node:zlib";
import { aComparator, aKeyValueStore, anIterable, aRoundTrip } from "jest-behaves/shared";
import { LRUCache } from "lru-cache";

const labelled = (label: string) => customize(label, () => undefined);
const tick = () => new Promise((resolve) => setImmediate(resolve));

describe("iterables", () => {
  function* countTo(last: number) {
    for (let number = 1; number <= last; number++) yield number;
  }

  /** Its iterators have only `next`, which reuses one result and leaves `done` out. */
  const bare = {
    [Symbol.iterator]() {
      const result: { value: number; done?: boolean } = { value: 0 };
      return { next: () => (result.value < 2 ? Object.assign(result, { value: result.value + 1 }) : { done: true }) };
    },
  } as Iterable<number>;

  itBehavesLike(anIterable, () => [1, undefined, 1], [1, undefined, 1], labelled("as an array"));
  itBehavesLike(anIterable, () => new Set(["a", "b", "a"]), ["a", "b"], labelled("as a Set"));
  itBehavesLike(anIterable, () => new Map([["a", { n: 1 }]]), [["a", { n: 1 }]], labelled("as a Map"));
  itBehavesLike(anIterable, () => "a😀", ["a", "😀"], labelled("as a string"));
  itBehavesLike(anIterable, () => Uint8Array.of(1, 2), [1, 2], labelled("as a typed array"));
  itBehavesLike(anIterable, () => new URLSearchParams("a=1"), [["a", "1"]], labelled("from another realm"));
  itBehavesLike(anIterable, () => countTo(3), [1, 2, 3], labelled("as a generator"));
  itBehavesLike(anIterable, () => [1, 2, 3].values(), [1, 2, 3], labelled("as an array's iterator"));
  itBehavesLike(anIterable, () => bare, [1, 2], labelled("with a bare iterator"));
  itBehavesLike(anIterable, () => new Set(), [], labelled("when empty"));
  itBehavesLike(anIterable, async () => [Date.now()], [expect.any(Number)], labelled("when promised"));
});

describe("comparators", () => {
  class Version {
    parts?: number[];
    constructor(readonly text: string) {}
    get major() {
      return (this.parts ??= this.text.split(".").map(Number))[0] ?? 0;
    }
  }
  const cyclic = { rank: 2, self: {} };
  cyclic.self = cyclic;
  const byRank = (a: { rank: number }, b: { rank: number }) => a.rank - b.rank;
  const byMajor = (a: Version, b: Version) => a.major - b.major;
  const descending = (a: number, b: number) => -(a - b);

  itBehavesLike(aComparator, descending, [Number.MAX_VALUE, 0.5, -Number.MAX_VALUE], labelled("that gives -0"));
  itBehavesLike(aComparator, new Intl.Collator("en", { numeric: true }).compare, ["a2", "a10", "B"]);
  itBehavesLike(aComparator, Buffer.compare, [Buffer.from("a"), Buffer.from("ab")], labelled("of bytes"));
  itBehavesLike(aComparator, (a: Date, b: Date) => +a - +b, [new Date(0), new Date(1)], labelled("of dates"));
  itBehavesLike(aComparator, byRank, [{ rank: 1 }, cyclic], labelled("of cyclic objects"));
  itBehavesLike(aComparator, byMajor, [new Version("2.0"), new Version("10.0")], labelled("of objects that cache"));
});

describe("round trips", () => {
  class Cipher {
    private readonly key = Buffer.alloc(16);
    encode(text: string) {
      const iv = crypto.randomBytes(16);
      return { iv, data: crypto.createCipheriv("aes-128-ctr", this.key, iv).update(text) };
    }
    decode({ iv, data }: { iv: Buffer; data: Buffer }) {
      return crypto.createDecipheriv("aes-128-ctr", this.key, iv).update(data).toString();
    }
  }
  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;
  const gzip = { encode: promisify(zlib.gzip), decode: promisify(zlib.gunzip) };

  itBehavesLike(aRoundTrip, { encode: JSON.stringify, decode: JSON.parse }, [0, "", null, { a: [true] }]);
  itBehavesLike(aRoundTrip, { encode: String, decode: (text: string) => new URL(text) }, [new URL("a:b")]);
  itBehavesLike(aRoundTrip, querystring, [{ a: "1", b: ["2", "3"] }], labelled("to objects with no prototype"));
  itBehavesLike(aRoundTrip, gzip, [Buffer.from(""), Buffer.from("aaaa")], labelled("when async"));
  itBehavesLike(aRoundTrip, new Cipher(), ["", "secret"], labelled("with methods and random encodings"));
  itBehavesLike(
    aRoundTrip,
    { encode: v8.serialize, decode: v8.deserialize },
    [undefined, NaN, 1n, new Date(0), [/a/g], cyclic],
    labelled("through another realm"),
  );

  class Word {
    readonly #text: string;
    declare cached?: string;
    constructor(text: string) {
      this.#text = text;
    }
    get text() {
      return (this.cached ??= this.#text);
    }
    get reversed() {
      return new Word([...this.#text].reverse().join(""));
    }
  }
  itBehavesLike(
    aRoundTrip,
    { encode: ({ reversed }: Word) => reversed.reversed.text, decode: (text) => new Word(text) },
    [new Word("ab")],
    labelled("with getters that cache, or make more of their class"),
  );
  itBehavesLike(
    aRoundTrip,
    { encode: (set: Set<unknown>) => JSON.stringify([...set].reverse()), decode: (text) => new Set(JSON.parse(text)) },
    [new Set([1, { a: 1, gone: undefined }, { a: 2 }])],
    labelled("in another order, and without undefined fields"),
  );
  itBehavesLike(
    aRoundTrip,
    { encode: ({ n }) => n, decode: (n) => ({ n, cache: new WeakMap() }) },
    [{ n: 1, cache: new WeakMap() }],
    labelled("with a cache inside"),
  );

  describe("under a fake clock", () => {
    beforeEach(() => jest.useFakeTimers());
    afterEach(() => jest.useRealTimers());
    itBehavesLike(aRoundTrip, { encode: Number, decode: (time) => new Date(time) }, [new Date(5)]);
  });
});

describe("key-value stores", () => {
  /** Answers as a Redis client does, and keeps copies. */
  class Remote {
    private readonly texts = new Map<string, string>();
    get = (key: string) => tick().then(() => JSON.parse(this.texts.get(key) ?? "null") as unknown);
    set = (key: string, value: unknown) => tick().then(() => this.texts.set(key, JSON.stringify(value)) && "OK");
    has = (key: string) => tick().then(() => this.texts.has(key));
    delete = (key: string) => tick().then(() => Number(this.texts.delete(key)));
    clear = () => tick().then(() => this.texts.clear());
  }
  const oddEntries: [unknown, unknown][] = [
    [NaN, undefined],
    [{}, null],
    [{}, 0],
  ];

  itBehavesLike(aKeyValueStore, () => new Map(), labelled("as a Map"));
  itBehavesLike(aKeyValueStore, () => new Map(), oddEntries, labelled("with odd entries"));
  itBehavesLike(aKeyValueStore, () => new LRUCache({ max: 3 }), labelled("as an LRU cache"));
  itBehavesLike(aKeyValueStore, async () => new Remote(), labelled("when async"));
  itBehavesLike(aKeyValueStore, () => new Remote(), Object.entries({ a: { n: 1 }, b: [] }), labelled("that copies"));

  describe("from a lazy value", () => {
    const store = given("store", () => new Map(), { teardown: (map) => map.clear() });
    itBehavesLike(aKeyValueStore, store);
  });
});
