import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { change } from "jest-behaves/matchers";
import Page from "../app/page";

export const shownProducts = () => screen.queryAllByRole("link").map((link) => link.textContent);

export const search = (query: string) => userEvent.type(screen.getByLabelText("Search"), query);

export const theHomePage = sharedContext("the home page", () => {
  given.eager("page", async () => render(await Page()), { teardown: (page) => page.unmount() });
});

export const aSearch = sharedExamples("a search", (query: string, found: string[]) => {
  it("narrows the list", async () => {
    await expect(() => search(query)).to(change(shownProducts, "the products").to(found));
  });
});
