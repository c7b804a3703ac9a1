import { spawnSync } from "node:child_process";
import { makeProject, medianRuns } from "./support/measure.mjs";

const lines = (size, line) => Array.from({ length: size }, (_, n) => line(n)).join("");

/** For each format: a file of `size` cases, our options, and the parser alone as a user would call it. */
const FORMATS = {
  yaml: {
    text: (size) => lines(size, (n) => `case ${n}:\n  sku: item-${n}\n  price: ${n}.25\n  taxed: ${n % 2 === 0}\n`),
    options: '{ fields: ["sku", "price", "taxed"] }',
    parser: ["js-yaml", "load(text)"],
  },
  csv: {
    text: (size) => `sku,price,taxed\n${lines(size, (n) => `item-${n},${n}.25,${n % 2 === 0}\n`)}`,
    options: '{ fields: { sku: "string", price: "number", taxed: "boolean" } }',
    parser: ["csv-parse/sync", "parse(text, { columns: true })"],
  },
};

// The parser is loaded outside Jest's sandbox, as ours is. Inside, it would be slower.
function raceProject(format, size, rounds) {
  const { text, options, parser } = FORMATS[format];
  const source = `
    const realRequire = Object.getPrototypeOf(require("node:module")).createRequire(require.resolve("jest-behaves"));
    const [parser, file] = [realRequire("${parser[0]}"), __dirname + "/cases.${format}"];
    const parse = (text) => parser.${parser[1]};
    test("race", () => report(race({
      ours: () => where.file(file, ${options}),
      peer: () => parse(realRequire("node:fs").readFileSync(file, "utf8")),
    }, ${rounds})));`;
  return makeProject({ "a.test.js": source, [`cases.${format}`]: text(size) });
}

/** Milliseconds to read a YAML file of 62 MB, or to refuse it. Running out of memory throws. */
function largeYaml(heapMiB) {
  const folder = makeProject({
    "cases.yaml": lines(880_000, (n) => `- sku: item-${n}\n  price: ${n}.25\n  taxed: true\n  sizes: [1, 2, 3]\n`),
  });
  const script = `
    const start = performance.now();
    let outcome = "read";
    try {
      require("jest-behaves").where.file(process.cwd() + "/cases.yaml");
    } catch (error) {
      if (!error.message.includes("does not fit")) throw error;
      outcome = "refused";
    }
    console.log(JSON.stringify({ outcome, ms: performance.now() - start }));`;
  const child = spawnSync(process.execPath, [`--max-old-space-size=${heapMiB}`, "-e", script], {
    cwd: folder,
    encoding: "utf8",
  });
  if (child.status !== 0) throw new Error(child.stderr.slice(0, 4000));
  return JSON.parse(child.stdout);
}

export default function* files() {
  for (const format of Object.keys(FORMATS)) {
    const [small, large] = medianRuns([raceProject(format, 10_000, 31), raceProject(format, 100_000, 3)], 5);
    const name = format.toUpperCase();
    yield {
      work: `\`where.file\` on 10,000 ${name} cases, against the bare parser`,
      ...small,
      unit: "ms",
      atMost: 1.3,
    };
    // Ten times the cases: a linear cost gives about 10, and a quadratic one 100.
    yield { work: `100,000 ${name} cases, against 10,000`, ours: large.ours, peer: small.ours, unit: "ms", atMost: 12 };
    yield { work: "The same, for the bare parser", ours: large.peer, peer: small.peer, unit: "ms" };
    yield { work: "The same, our peak memory", ours: large.peakMiB, peer: small.peakMiB, unit: "MiB", atMost: 10 };
  }
  const [small, large] = [1024, 4096].map(largeYaml);
  const work = `62 MB of YAML with a heap of 1 GB (${small.outcome}), against 4 GB (${large.outcome})`;
  yield { work, ours: small.ms, peer: large.ms, unit: "ms" };
}
