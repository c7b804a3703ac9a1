// Writes docs/reference/ from the doc comments, which TypeDoc reads. Fails if a public name has none.
// With --check it writes nothing, and also fails if the committed pages are out of date.
import fs from "node:fs";
import { Application } from "typedoc";
import { entriesOf } from "./entries.mjs";
import { indexOf, linksOf, pageOf } from "./markdown.mjs";
import { pageFor, PAGES } from "./pages.mjs";
import { keepSyntax } from "./signatures.mjs";

const FOLDER = "docs/reference";

async function readEntries() {
  const app = await Application.bootstrapWithPlugins({
    entryPoints: ["src/index.ts", "matchers/index.ts", "shared/index.ts", "src/config/index.ts"],
    // Brings in the types that are not exported, such as the one that declares `given.eager`.
    plugin: ["typedoc-plugin-missing-exports"],
    logLevel: "Warn",
    readme: "none",
    skipErrorChecking: true,
    excludeExternals: true,
    excludeInternal: true,
    sort: ["source-order"],
    disableSources: true,
  });
  keepSyntax(app.converter);
  return entriesOf(await app.convert());
}

function gapsIn({ name, file, comments, members, isValue, isExported }, isMember = false) {
  const hasExample = comments.some((comment) => comment.getTag("@example"));
  return [
    (isExported || isMember) && comments.length === 0 && `${file}: ${name} has no doc comment.`,
    isExported && isValue && !hasExample && `${file}: ${name} has no @example.`,
    isExported && !pageFor(file) && `${file}: ${name} has no page. Add its folder to scripts/reference/pages.mjs.`,
    ...members.flatMap((member) => gapsIn(member, true)),
  ].filter(Boolean);
}

/** A page's own choice comes first, then the other values, and then the types. */
function entriesOn(page, entries) {
  const { first = [] } = page;
  const rank = ({ name, isValue, isExported }) =>
    first.includes(name) ? first.indexOf(name) - first.length : isValue ? 0 : isExported ? 1 : 2;
  return entries.filter(({ file }) => pageFor(file) === page).sort((a, b) => rank(a) - rank(b));
}

function filesOf(entries) {
  const pages = PAGES.map((page) => ({ ...page, entries: entriesOn(page, entries) }));
  const links = linksOf(pages);
  return new Map([
    ["README.md", indexOf(pages, links)],
    ...pages.map((page) => [`${page.name}.md`, pageOf(page, links)]),
  ]);
}

function staleAmong(files) {
  const committed = new Map(fs.readdirSync(FOLDER).map((name) => [name, fs.readFileSync(`${FOLDER}/${name}`, "utf8")]));
  return [...new Set([...files.keys(), ...committed.keys()])]
    .filter((name) => files.get(name) !== committed.get(name))
    .map((name) => `${FOLDER}/${name} is out of date. Run \`npm run reference\` and commit the result.`);
}

const entries = await readEntries();
const files = filesOf(entries);
const problems = entries.flatMap((entry) => gapsIn(entry));

if (process.argv.includes("--check")) problems.push(...staleAmong(files));
else {
  fs.rmSync(FOLDER, { recursive: true, force: true });
  fs.mkdirSync(FOLDER);
  for (const [name, text] of files) fs.writeFileSync(`${FOLDER}/${name}`, text);
}

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
