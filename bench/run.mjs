// Runs every *.bench.mjs, or those named as arguments. Each exports a generator of results:
// { work, ours, peer, unit, atMost } or, for a speed-up, { work, ours, peer, unit, timesFaster }.
import fs from "node:fs";
import os from "node:os";
import install from "../__tests__/support/install.mjs";

const wanted = process.argv.slice(2);
const names = fs.readdirSync(import.meta.dirname).flatMap((file) => /^(.*)\.bench\.mjs$/.exec(file)?.[1] ?? []);
const unknown = wanted.filter((name) => !names.includes(name));
if (unknown.length > 0)
  throw new Error(`No benchmark is called ${unknown.join(", ")}. Choose from ${names.join(", ")}.`);

const rounded = (number) => Number(number.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });

function row({ work, ours, peer, unit, atMost, timesFaster }) {
  const [ratio, target, isMet] = timesFaster
    ? [`${rounded(peer / ours)}× faster`, `at least ${timesFaster}×`, peer / ours >= timesFaster]
    : [`${rounded(ours / peer)}×`, atMost ? `at most ${atMost}×` : "none", !(ours / peer > atMost)];
  return `| ${work} | ${rounded(ours)} ${unit} | ${rounded(peer)} ${unit} | ${ratio} | ${target}${isMet ? "" : ", missed"} |`;
}

install();
console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log("| Work | Ours | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const name of wanted.length > 0 ? wanted : names) {
  const { default: results } = await import(`./${name}.bench.mjs`);
  for (const result of results()) console.log(row(result));
}
