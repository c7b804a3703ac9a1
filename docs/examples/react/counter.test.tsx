import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { given, where } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { Counter } from "./counter";

const step = given("step", () => 1);
const label = () => screen.getByRole("button").textContent;

// `screen` reads no lazy value, so an eager one does the rendering.
given.eager("view", () => render(<Counter step={step()} />));

where([
  { step: 1, after: "Count: 1" },
  { step: 5, after: "Count: 5" },
]).it("counts in steps of :step", async ({ after }) => {
  await expect(() => userEvent.click(screen.getByRole("button"))).to(change(label).from("Count: 0").to(after));
});
