import { makeProject, medianRuns, runJest } from "./support/measure.mjs";

const rowsOf = (size) => `Array.from({ length: ${size} }, (_, a) => ({ a, b: 1, sum: a + 1 }))`;
const body = "({ a, b, sum }) => { expect(a + b).toBe(sum); }";

/** Median time and memory of whole processes, which take turns. The peer runs without our setup entry. */
function compare(size, rounds) {
  const projects = [
    makeProject({ "a.test.js": `where(${rowsOf(size)}).it("$a + $b is $sum", ${body});` }),
    makeProject({ "a.test.js": `test.each(${rowsOf(size)})("$a + $b is $sum", ${body});` }, { setupFiles: [] }),
  ];
  return medianRuns(projects, rounds);
}

function parsesForFailingRows(size) {
  const source = `
    const realRequire = Object.getPrototypeOf(require("node:module")).createRequire(require.resolve("jest-behaves"));
    const parse = jest.spyOn(realRequire("@babel/parser"), "parse");
    afterAll(() => report({ parses: parse.mock.calls.length }));
    where([\n${Array.from({ length: size }, (_, a) => `{ a: ${a} },\n`).join("")}]).it(({ a }) => expect(a).toBe(-1));`;
  return runJest(makeProject({ "a.test.js": source }), ["--noStackTrace"], { expectFailure: true }).parses;
}

export default function* tables() {
  const [ours, peer] = compare(10_000, 21);
  yield { work: "10,000 rows against `test.each`, time", ours: ours.ms, peer: peer.ms, unit: "ms", atMost: 1.05 };
  yield {
    work: "10,000 rows against `test.each`, peak memory",
    ours: ours.peakMiB,
    peer: peer.peakMiB,
    unit: "MiB",
    atMost: 1.15,
  };
  const [oursLarge, peerLarge] = compare(100_000, 1);
  yield {
    work: "Growth in time from 10,000 rows to 100,000, against `test.each`",
    ours: oursLarge.ms / ours.ms,
    peer: peerLarge.ms / peer.ms,
    unit: "times",
    atMost: 1,
  };
  yield {
    work: "Parses of the source for 1,000 failing rows, against one",
    ours: parsesForFailingRows(1000),
    peer: parsesForFailingRows(1),
    unit: "",
    atMost: 1,
  };
}
