import { render, screen, userEvent } from "@testing-library/react-native";
import { change } from "jest-behaves/matchers";
import { Rating } from "./rating";

export const press = (name: string) => userEvent.press(screen.getByRole("button", { name }));

export const shownStars = () => Number(screen.getByTestId("stars").props.children);

export const aRating = sharedContext("a rating", () => {
  const initial = given.default("initial", () => 3);
  given.eager("view", () => render(<Rating initial={initial()} />));
});

export const aButton = sharedExamples("a button", (name: string, stars: number) => {
  it("adds stars", async () => {
    await expect(() => press(name)).to(change(shownStars, "the stars").by(stars));
  });
});
