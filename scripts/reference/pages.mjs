/**
 * The pages of the reference, in the order of its index. A name goes to the page with the longest
 * `sources` prefix that its file has. The names in `first` head their page.
 */
export const PAGES = [
  {
    name: "shared-groups",
    title: "Shared groups",
    sources: ["src/groups/"],
    first: ["sharedExamples", "itBehavesLike", "customize", "sharedContext"],
  },
  { name: "lazy-values", title: "Lazy values", sources: ["src/values/"] },
  { name: "around-tests", title: "Wrapping, tagging and skipping tests", sources: ["src/around/", "src/jest/"] },
  {
    name: "matchers",
    title: "Defining and composing matchers",
    sources: ["src/matching/"],
    first: [
      "defineMatcher",
      "WithMatch",
      "WithAssert",
      "OptionalHooks",
      "MatchContext",
      "MessageContext",
      "To",
      "Matcher",
      "matchers",
      "not",
      "asExtension",
    ],
  },
  { name: "one-liners", title: "One-liners", sources: ["src/matching/one-liners/"] },
  { name: "several-failures", title: "Several failures at once", sources: ["src/matching/aggregate/"] },
  { name: "ready-made-matchers", title: "Ready-made matchers", sources: ["matchers/"], entry: "/matchers" },
  {
    name: "golden-files",
    title: "Golden files",
    sources: ["src/golden/", "matchers/match-golden"],
    entry: "/matchers",
  },
  { name: "contents", title: "What a value holds", sources: ["src/contents/"] },
  { name: "ready-made-groups", title: "Ready-made groups", sources: ["shared/"], entry: "/shared" },
  { name: "tables", title: "Tables", sources: ["src/tables/"] },
  { name: "case-files", title: "Options of case files", sources: ["src/tables/files/"] },
  { name: "vocabularies", title: "Scenarios and spec vocabularies", sources: ["src/vocabularies/"] },
  { name: "doc-examples", title: "Doc examples", sources: ["src/doctest/"] },
  { name: "warnings", title: "Warnings", sources: ["src/failures/"] },
  { name: "configuration", title: "Jest's configuration", sources: ["src/config/"], entry: "/config" },
];

export function pageFor(file) {
  const fits = PAGES.flatMap((page) =>
    page.sources.filter((each) => file.startsWith(each)).map((at) => ({ page, at })),
  );
  return fits.sort((a, b) => b.at.length - a.at.length)[0]?.page;
}
