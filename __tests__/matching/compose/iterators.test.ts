import { defineMatcher, matchers, not } from "jest-behaves";
import { all, containExactly, satisfy } from "jest-behaves/matchers";

function* generate(log: string[] = []) {
  try {
    yield* [-1, 2];
  } finally {
    log.push("closed");
  }
}

const startWith = (first: number) => satisfy(([item]: Iterable<number>) => item === first);

describe.each<[string, () => Iterable<number>]>([
  ["an array's iterator", () => [-1, 2].values()],
  ["a set's iterator", () => new Set([-1, 2]).values()],
  ["a generator", generate],
])("each part of a compound sees all of %s", (_, items) => {
  it("fails where a later part would have found it empty", () => {
    expect(() => expect(items()).to(matchers.contain(2).and(not(matchers.contain(-1))))).toThrow("not.toContain");
    expect(() => expect(items()).to(matchers.contain(2).and(all(matchers.beGreaterThan(0))))).toThrow("at index 0");
    expect(() => expect(items()).not.to(matchers.contain(7).or(matchers.contain(2)))).toThrow("not.toContain");
  });

  it("passes whichever kind of part comes first, also in nested compounds", () => {
    const either = matchers.contain(7).or(matchers.containEqual(-1));
    expect(items()).to(containExactly([2, -1]).and(either).and(startWith(-1)).and(matchers.contain(2)));
    expect({ items: items() }).toEqual({
      items: startWith(-1)
        .and(either)
        .and(containExactly([2, -1])),
    });
  });
});

it("gives each part the iterator itself, and leaves it as it was made", () => {
  const items = generate();
  expect(items).to(matchers.contain(2).and(matchers.be(items)));
  expect(Reflect.ownKeys(items)).toEqual([]);
});

it("closes a generator that a part left early, once all parts have had their turn", () => {
  const log: string[] = [];
  const beOpen = satisfy(() => log.length === 0);
  expect(generate(log)).to(startWith(-1).and(beOpen));
  expect(log).toEqual(["closed"]);
});

it("takes no more items than the parts ask for", () => {
  let taken = 0;
  const endless = {
    result: { done: false, value: 0 },
    next() {
      this.result.value = ++taken;
      return this.result;
    },
    [Symbol.iterator]: () => endless,
  };
  const haveSecond = satisfy(([, second]: Iterable<number>) => second === 2);
  expect(endless).to(haveSecond.and(startWith(1)));
  expect(taken).toBe(2);
});

it("does the same for an async iterator", async () => {
  const yieldItem = defineMatcher.value("yieldItem", (wanted: number) => ({
    async match(items: AsyncIterable<number>) {
      for await (const item of items) if (item === wanted) return true;
      return false;
    },
  }));
  const items = async function* () {
    yield* [-1, 2];
  };
  await expect(items()).to(yieldItem(2).and(yieldItem(-1)));
  await expect(items()).not.to(yieldItem(2).and(not(yieldItem(-1))));
});
