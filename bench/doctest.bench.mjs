import { makeProject, medianRound, timeRuns } from "./support/measure.mjs";

const LAYOUTS = {
  "": (n) => ` * plus${n}(1); // => ${n + 1}`,
  "fenced ": (n) => ` * \`\`\`js\n * plus${n}(1); // => ${n + 1}\n * \`\`\``,
};

function projectWith(count, example) {
  const documented = (_, n) =>
    `/**\n * Adds ${n}.\n *\n * @example\n${example(n)}\n */\nexports.plus${n} = (x) => x + ${n};\n`;
  return makeProject({
    "sums.js": Array.from({ length: count }, documented).join("\n"),
    "a.test.js": 'doctest("./sums.js");',
  });
}

export default function* doctest() {
  for (const [kind, example] of Object.entries(LAYOUTS)) {
    const { ours, peer } = medianRound(...timeRuns([projectWith(3000, example), projectWith(1000, example)], 5));
    yield { work: `3,000 ${kind}doc examples in one source file, against 1,000`, ours, peer, unit: "ms", atMost: 3 };
  }
}
