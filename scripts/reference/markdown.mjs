// Writes entries as Markdown. TypeDoc's own themes give each parameter a table and each overload the
// whole comment again, which buries what the comment says.

const TAG_LEADS = { "@throws": "Throws", "@defaultValue": "Default", "@default": "Default", "@returns": "Returns" };

const withMembers = (entry) => [entry, ...entry.members.flatMap(withMembers)];

const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** Gives each entry the address of its heading, by GitHub's rules, and returns a way to find one by name. */
export function linksOf(pages) {
  const links = new Map();
  for (const { name: page, title, entries } of pages) {
    const taken = new Map([[slugOf(title), 1]]);
    for (const { name, reflection } of entries.flatMap(withMembers)) {
      const slug = slugOf(name);
      const count = taken.get(slug) ?? 0;
      taken.set(slug, count + 1);
      const link = `${page}.md#${slug}${count > 0 ? `-${count}` : ""}`;
      for (const key of [name, reflection]) if (!links.has(key)) links.set(key, link);
    }
  }
  return links;
}

function textOf(parts, links) {
  const linked = ({ text, target }) => {
    const link = links.get(text.trim()) ?? links.get(target);
    return link ? `[\`${text.trim()}\`](${link})` : `\`${text.trim()}\``;
  };
  return parts.map((part) => (part.kind === "inline-tag" ? linked(part) : part.text)).join("");
}

function paragraphsOf({ summary, blockTags }, parameters, links) {
  const tagged = (name) => blockTags.filter(({ tag }) => tag === name);
  const others = blockTags.filter(({ tag }) => !["@example", "@remarks"].includes(tag));
  return [
    textOf(summary, links),
    parameters,
    ...tagged("@example").flatMap(({ name, content }) => [name ?? "", textOf(content, links)]),
    ...tagged("@remarks").map(({ content }) => textOf(content, links)),
    ...others.map(({ tag, content }) => `**${TAG_LEADS[tag] ?? tag.slice(1)}:** ${textOf(content, links)}`),
  ];
}

function sectionOf({ name, signatures, comments, parameters, members, isExported }, level, links) {
  const listed = new Set(parameters.map((each) => `- \`${each.name}\`: ${textOf(each.comment.summary, links)}`));
  return [
    `${"#".repeat(level)} \`${name}\``,
    ["```ts no-doctest", ...signatures, "```"].join("\n"),
    level === 2 && !isExported ? "This type is not exported." : "",
    // Overloads often share one comment.
    ...new Set(comments.flatMap((comment) => paragraphsOf(comment, [...listed].join("\n"), links))),
    ...members.flatMap((member) => sectionOf(member, Math.min(level + 1, 4), links)),
  ];
}

const GENERATED = "<!-- Generated from the doc comments by `npm run reference`. Change those, not this page. -->";

const joined = (paragraphs) =>
  `${[GENERATED, ...paragraphs]
    .map((each) => each.trim())
    .filter(Boolean)
    .join("\n\n")}\n`;

const listOf = (entries, links) =>
  entries.map(({ name, reflection }) => `[\`${name}\`](${links.get(reflection)})`).join(", ");

export function pageOf({ title, entry = "", entries }, links) {
  return joined([
    `# ${title}`,
    `From \`jest-behaves${entry}\`: ${listOf(
      entries.filter(({ isExported }) => isExported),
      links,
    )}.`,
    ...entries.flatMap((each) => sectionOf(each, 2, links)),
  ]);
}

export function indexOf(pages, links) {
  const rows = pages.map(({ name, title, entries }) => {
    return `| [${title}](${name}.md) | ${listOf(
      entries.filter(({ isValue }) => isValue),
      links,
    )} |`;
  });
  return joined([
    "# Reference",
    "Every public name, with its options, its rules and an example. Your editor shows the same text on hover.",
    ["| Page | Names |", "| --- | --- |", ...rows].join("\n"),
    "The [command](../command.md) and the [lint rules](../rules/README.md) have pages of their own.",
  ]);
}
