import { defineMatcher, matchers } from "jest-behaves";
import { change, containExactly, followSpec, satisfy } from "jest-behaves/matchers";
import { messageFrom, rejectionFrom } from "../../support/messages";

const beOdd = defineMatcher.value("beOdd", () => ({
  match: (n: number, { mismatch }) => n % 2 === 1 || mismatch(`it is twice ${n / 2}`),
}));
const REASON = "Expected 4 to be odd, but it is twice 2";

const received = { a: [{ n: 4 }], ok: 1 };
const expected = { a: [{ n: beOdd() }], ok: beOdd() };
const echo = jest.fn((_: unknown, value: unknown) => value);
echo(0, received);

const reasonsIn = (assertion: () => unknown) => messageFrom(assertion).match(/^• .*/gm) ?? [];

it.each<[() => void, string]>([
  [() => expect(received).toEqual(expected), "a[0].n"],
  [() => expect(received).toStrictEqual(expected), "a[0].n"],
  [() => expect({ ...received, more: 1 }).toMatchObject(expected), "a[0].n"],
  [() => expect({ x: [received] }).toHaveProperty("x[0]", expected), "x[0].a[0].n"],
  [() => expect({ "x.y": 4 }).toHaveProperty(["x.y"], beOdd()), '["x.y"]'],
  [() => expect({ a1: { "1a": { 1: 4 } } }).toHaveProperty("a1.1a.1", beOdd()), 'a1["1a"][1]'],
  [() => expect({ 100: { "007": 4 } }).toHaveProperty("100.007", beOdd()), '[100]["007"]'],
  [() => expect([received]).toContainEqual(expected), "[0].a[0].n"],
  [() => expect(received).toEqual(expect.objectContaining(expected)), "a[0].n"],
  [() => expect([4]).toEqual(expect.arrayContaining([beOdd()])), "[0]"],
  [() => expect([1, 4]).toEqual(expect.arrayOf(beOdd())), "[1]"],
  [() => expect(new Map([[1, 4]])).toEqual(new Map([[1, beOdd()]])), "get(1)"],
  [() => expect(received).to(matchers.equal(expected)), "a[0].n"],
  [() => expect(echo).toHaveBeenCalledWith(0, expected), "call 1, argument 2, a[0].n"],
  [() => expect(echo).toHaveBeenLastCalledWith(0, expected), "call 1, argument 2, a[0].n"],
  [() => expect(echo).toHaveBeenNthCalledWith(1, 0, expected), "call 1, argument 2, a[0].n"],
  [() => expect(echo).toHaveReturnedWith(expected), "call 1, result, a[0].n"],
  [() => expect(echo).toHaveNthReturnedWith(1, expected), "call 1, result, a[0].n"],
])("follows Jest's message with the path and the reason (%#)", (assertion, path) => {
  expect(reasonsIn(assertion)).toEqual([`• ${path}: ${REASON}`]);
});

it.each<[() => void, string]>([
  [() => expect(received).to(expect.objectContaining(expected)), `, but a[0].n: ${REASON}`],
  [() => expect([received]).toContainExactly([expected]), `\n    a[0].n: ${REASON}`],
  [() => expect([4]).to(containExactly([beOdd()])), `Near misses:\n  4\n    ${REASON}`],
  [() => expect(() => received).toFollowSpec([{ input: [], output: expected }]), `\n  a[0].n: ${REASON}`],
  [() => expect(() => received).to(followSpec([{ input: [], outputIn: [1, expected] }])), `\n  a[0].n: ${REASON}`],
  [() => expect(() => 1).to(change(() => received).to(expected)), `\n.to(...): a[0].n: ${REASON}`],
])("gives them in our own comparisons (%#)", (assertion, text) => {
  const message = messageFrom(assertion);
  expect(message).toContain(text);
  expect(message).not.toMatch(/ok: |[-+] +"ok"/);
});

it("works under .resolves", async () => {
  expect(await rejectionFrom(() => expect(Promise.resolve(received)).resolves.toEqual(expected))).toContain(
    `• a[0].n: ${REASON}`,
  );
});

it("leaves Jest's own message as it is", () => {
  const foreign = (holds: boolean) => ({
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    asymmetricMatch: () => holds,
    toAsymmetricMatcher: () => "be odd",
  });
  const jests = messageFrom(() => expect(received).toEqual({ a: [{ n: foreign(false) }], ok: foreign(true) }));
  expect(messageFrom(() => expect(received).toEqual(expected))).toBe(`${jests}\n\n• a[0].n: ${REASON}`);
});

it("keeps the reason after a diff that is cut", () => {
  const list = (from: number) => Array.from({ length: 200 }, (_, at) => from + at);
  expect(reasonsIn(() => expect([list(0), 4]).to(matchers.equal([list(500), beOdd()])))).toEqual([`• [1]: ${REASON}`]);
});

it("blames no matcher that holds, nor a miss on the way to a match", () => {
  const innocent = { list: expect.arrayContaining([beOdd()]), not: expect.not.objectContaining({ n: beOdd() }) };
  expect(reasonsIn(() => expect({ n: 1, list: [4, 3], not: { n: 4 } }).toEqual({ n: 2, ...innocent }))).toEqual([]);
  expect(reasonsIn(() => expect([1]).not.toEqual([beOdd()]))).toEqual([]);
});

it("runs no matcher twice for a message", () => {
  const never = jest.fn(() => false);
  const [run, first] = [jest.fn(), { id: 1 }];
  const wanted = { run: change(() => 0), a: satisfy(never), b: satisfy(never) };
  const spy = jest.fn();
  spy({ run, a: first, b: 2 });
  expect(reasonsIn(() => expect({ run, a: first, b: 2 }).toEqual(wanted))).toHaveLength(3);
  expect(reasonsIn(() => expect({ run, a: first, b: 2 }).toMatchObject(wanted))).toHaveLength(3);
  expect(reasonsIn(() => expect(spy).toHaveBeenCalledWith(wanted))).toHaveLength(3);
  expect([run.mock.calls.length, never.mock.calls.length]).toEqual([3, 6]);
});

it("keeps the verdict where a matcher that was never reached would crash", () => {
  const crash = satisfy((text: string) => text.startsWith("a"), "start well");
  expect(reasonsIn(() => expect({ a: null, b: 1 }).toEqual({ a: crash, b: 2 }))).toEqual([
    expect.stringMatching(/^• a: The matcher "start well" threw: /),
  ]);
});

it("explains a cycle, and counts what does not fit", () => {
  const ring = (n: unknown) => ((node) => Object.assign(node, { self: node }))({ n });
  expect(reasonsIn(() => expect(ring(4)).toEqual(ring(beOdd())))).toEqual([`• n: ${REASON}`]);
  const message = messageFrom(() => expect(new Array(500).fill(4)).toEqual(new Array(500).fill(beOdd())));
  expect(message).toMatch(/• \[9\]: .*\n… and at least 90 more$/);
});
