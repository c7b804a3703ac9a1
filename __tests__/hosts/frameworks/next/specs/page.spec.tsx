import { screen } from "@testing-library/react";
import { aroundEach, matchers } from "jest-behaves";
import { all } from "jest-behaves/matchers";
import { aSearch, search, shownProducts, theHomePage } from "./support";

includeContext(theHomePage);

describe("for a returning visitor", () => {
  aroundEach(async (run) => {
    localStorage.setItem("query", "jam");
    try {
      await run();
    } finally {
      localStorage.clear();
    }
  });

  it("restores the query", () => expect(screen.getByLabelText("Search")).toHaveValue("jam"));

  it("matches its markup", () => expect(screen.getByRole("list")).toMatchGoldenFile("golden/results.txt"));
});

describe("for a new visitor", () => {
  itBehavesLike(aSearch, "t", ["tea", "toast"]);

  it("sorts the products", () => expect(shownProducts()).toBeCorrectlySorted());

  it("composes jest-dom's matchers", () => {
    expect(screen.getAllByRole("link")).to(all(matchers.beVisible().and(matchers.haveAttribute("href"))));
  });

  where([
    { query: "oa", count: 1 },
    { query: "kelp", count: 0 },
  ]).it("finds :count for :query", async ({ query, count }) => {
    await search(query);
    expect(shownProducts()).toHaveLength(count);
  });
});
