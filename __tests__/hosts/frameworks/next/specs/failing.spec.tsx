import { screen } from "@testing-library/react";
import { aroundEach } from "jest-behaves";
import { aSearch, theHomePage } from "./support";

includeContext(theHomePage);
const leaky = given("leaky", () => 1, { teardown: () => Promise.reject(new Error("Still subscribed")) });
aroundEach((run) => run());

itBehavesLike(aSearch, "j", ["tea"]);

where([{ name: "tea", href: "/tea" }]).it("a row", ({ name, href }) => {
  expect(screen.getByRole("link", { name })).toHaveAttribute("href", href);
});

it("a golden file", () => {
  expect(screen.getByRole("list")).toMatchGoldenFile("golden/results.txt");
});

it("a teardown", () => expect(leaky()).toBe(1));
