import { screen } from "@testing-library/react-native";
import { aroundEach, matchers } from "jest-behaves";
import { Alert } from "react-native";
import { aButton, aRating, press, shownStars } from "./support";

aroundEach(async (run) => {
  jest.useFakeTimers();
  try {
    await run();
  } finally {
    jest.useRealTimers();
  }
});
includeContext(aRating);

itBehavesLike(aButton, "More", 1);

where([
  { initial: 4, after: 5 },
  { initial: 5, after: 5 },
]).it("goes from :initial to :after", async ({ after }) => {
  await press("More");
  expect(shownStars()).toBe(after);
});

it("matches its elements", () => expect(screen.getByTestId("stars").toJSON()).toMatchGoldenFile("golden/stars.txt"));

it("composes Testing Library's matchers", () => {
  expect(screen.getByRole("button", { name: "More" })).to(matchers.beOnTheScreen().and(matchers.beEnabled()));
});

describe("sending", () => {
  const alert = given("alert", () => jest.spyOn(Alert, "alert"), { teardown: (spy) => spy.mockRestore() });

  it("names the store of the preset's platform", async () => {
    alert();
    await press("Send");
    expect(alert()).toHaveBeenCalledWith("Sent to App Store");
  });

  it("starts with a fresh spy", () => expect(alert()).not.toHaveBeenCalled());
});
