import { screen } from "@testing-library/react-native";
import { aroundEach } from "jest-behaves";
import { aButton, aRating, press } from "./support";

includeContext(aRating);
const leaky = given("leaky", () => 1, { teardown: () => Promise.reject(new Error("Still subscribed")) });
aroundEach((run) => run());

itBehavesLike(aButton, "More", 2);

where([{ initial: 5 }]).it("a row", () => {
  expect(screen.getByRole("button", { name: "More" })).toBeEnabled();
});

it("a golden file", async () => {
  await press("More");
  expect(screen.getByTestId("stars").toJSON()).toMatchGoldenFile("golden/stars.txt");
});

it("a teardown", () => expect(leaky()).toBe(1));
