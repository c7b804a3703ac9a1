import fs from "node:fs";
import path from "node:path";
import { allPages, fencesOf, firstMissingLine, read, root, tokensOf } from "./pages";

/** The addresses that GitHub gives a page's headings. */
function anchorsOf(page: string) {
  const slugs = (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((each) => each === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

const linksIn = (page: string) =>
  tokensOf(page)
    .flatMap(({ children }) => children?.flatMap((token) => token.attrGet("href") ?? []) ?? [])
    .map(String)
    .filter((link) => !/^https?:/.test(link));

it.each(allPages)("%s has no broken link", (page) => {
  const leadsSomewhere = (link: string) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    return fs.existsSync(path.join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
  };
  expect([...new Set(linksIn(page))].filter((link) => !leadsSomewhere(link))).toEqual([]);
});

it("lists every guide and recipe in the README", () => {
  expect(linksIn("README.md")).toEqual(
    expect.arrayContaining(allPages.filter((page) => /^docs\/(start|guides|recipes)\//.test(page))),
  );
});

// A fence marked `from=<path>` quotes a file that other tests run.
const quotations = allPages.flatMap((page) =>
  fencesOf(page).flatMap(({ from, content }) => (from ? { page, from, content } : [])),
);

it.each(quotations)("$page quotes $from as it is", ({ page, from, content }) => {
  expect(firstMissingLine(content, read(path.join(path.dirname(page), from)))).toBeUndefined();
});
