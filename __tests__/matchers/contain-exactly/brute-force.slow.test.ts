import vm from "node:vm";
import fc from "fast-check";
import { matchers } from "jest-behaves";
import { containExactly } from "jest-behaves/matchers";
import { Fingerprinter, isLoose } from "../../../matchers/contain-exactly/fingerprint";
import { Matching } from "../../../matchers/contain-exactly/maximum-matching";

const options = { seed: 20_240_607, numRuns: 1500 };

class Box {
  constructor(readonly a: unknown) {}
}

class Bag {
  constructor(readonly a: unknown) {}
  *[Symbol.iterator]() {
    yield this.a;
  }
}

const foreignError = vm.runInNewContext("(message) => new Error(message)") as (message: string) => Error;
const key = Symbol("key");

function loop(a: unknown) {
  const node: Record<string, unknown> = { a };
  node.b = node;
  return node;
}

/** Few distinct values, so that near misses and repeats are common. */
const leaves = [
  ...[0, -0, 1, "1", undefined, null, NaN].map((value) => () => value),
  ...[0, 1].flatMap((n) => [() => new Date(n), () => Object(n), () => Uint8Array.of(n), () => ({ a: n })]),
  ...["a", "b"].flatMap((text) => [() => new Error(text), () => foreignError(text), () => new URL(`file:///${text}`)]),
  () => Object.create(Error.prototype),
];
const matcherLeaves = [
  () => expect.any(Number),
  () => expect.any(Box),
  () => expect.anything(),
  () => matchers.beUndefined(),
];
const wrappers: ((a: unknown, b: unknown) => unknown)[] = [
  (a) => ({ a }),
  (a, b) => ({ a, b }),
  (a, b) => ({ b, a }),
  (a) => ({ [key]: a }),
  (a) => new Box(a),
  (a) => new Bag(a),
  (a) => [a],
  (a, b) => [a, b],
  (a, b) => new Set([a, b]),
  (a, b) => new Map([[a, b]]),
  loop,
];

/** Makers, so that equal values are not the same object. */
function makers(from: (() => unknown)[], depth = 2): fc.Arbitrary<() => unknown> {
  if (depth === 0) return fc.constantFrom(...from);
  const inner = makers(from, depth - 1);
  const wrapped = fc.tuple(fc.constantFrom(...wrappers), inner, inner);
  return fc.oneof(
    inner,
    wrapped.map(
      ([wrap, a, b]) =>
        () =>
          wrap(a(), b()),
    ),
  );
}

const isEqual = (received: unknown, expected: unknown) => matchers.equal(expected).asymmetricMatch(received);

/** Tries every way to pair rows with columns, and gives the most pairs. */
function mostPairs([row, ...rest]: boolean[][], used: number[] = []): number {
  if (!row) return 0;
  const withRow = row.map((fits, at) => (fits && !used.includes(at) ? 1 + mostPairs(rest, [...used, at]) : 0));
  return Math.max(mostPairs(rest, used), ...withRow);
}

it("agrees with brute force over toEqual", () => {
  const any = makers([...leaves, ...matcherLeaves]);
  const pair = fc.oneof(
    { weight: 4, arbitrary: any.map((make) => [make, make] as const) },
    fc.tuple(any, fc.constantFrom(...matcherLeaves)),
    fc
      .tuple(fc.constantFrom(...wrappers), any, any, fc.constantFrom(...matcherLeaves))
      .map(([wrap, a, b, matcher]) => [() => wrap(a(), b()), () => wrap(a(), matcher())] as const),
    fc.tuple(any, any),
  );
  const verdicts = { true: 0, false: 0 };
  const property = fc.property(fc.array(fc.tuple(pair, fc.nat()), { maxLength: 5 }), (pairs) => {
    const received = pairs.map(([[make]]) => make());
    const expected = pairs.toSorted((a, b) => a[1] - b[1]).map(([[, make]]) => make());
    const isMatch = mostPairs(expected.map((item) => received.map((value) => isEqual(value, item)))) === pairs.length;
    verdicts[`${isMatch}`]++;
    return containExactly(expected).asymmetricMatch(received) === isMatch;
  });
  fc.assert(property, options);
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(options.numRuns / 5);
});

it("never trusts two fingerprints that separate equal values", () => {
  const sets = [0, 1].map((n) => new Set([{ a: 0 }, { a: n }]));
  const values = [...sets, ...fc.sample(makers(leaves), { ...options, numRuns: 300 }).map((make) => make())];
  const fingerprinter = new Fingerprinter();
  const trusted = values
    .map((value) => ({ value, hash: fingerprinter.of(value) }))
    .filter(({ hash }) => !isLoose(hash));
  const separated = trusted.flatMap((a) => trusted.filter((b) => a.hash !== b.hash && isEqual(a.value, b.value)));
  expect(trusted.length).toBeGreaterThan(150);
  expect(separated).toEqual([]);
});

it("leaves as few unpaired as brute force does, on any graph", () => {
  const graphs = fc
    .integer({ min: 1, max: 6 })
    .chain((width) =>
      fc.array(fc.array(fc.boolean(), { minLength: width, maxLength: width }), { minLength: 1, maxLength: 6 }),
    );
  const property = fc.property(graphs, (rows) => {
    const columns = [...(rows[0] ?? []).keys()];
    const candidates = rows.map((_, at) => ({ likely: columns.slice(at), possible: [columns] }));
    const { items, values } = new Matching(
      candidates,
      columns.length,
      (item, value) => rows[item]?.[value] === true,
    ).solve();
    const pairs = mostPairs(rows);
    return items.length === rows.length - pairs && values.length === columns.length - pairs;
  });
  fc.assert(property, options);
});

it("follows a chain of swaps as long as the list", () => {
  const size = 1500;
  const items = Array.from({ length: size }, (_, at) => ({ asymmetricMatch: (n: number) => n === at || n === at + 1 }));
  const first = { asymmetricMatch: (n: number) => n === 0 };
  expect(Array.from({ length: size + 1 }, (_, at) => at)).toContainExactly([...items, first]);
});
