/** @jest-environment jsdom */
import { change } from "jest-behaves/matchers";

it("sees a change deep in a DOM node", () => {
  document.body.innerHTML = "<p><b>old</b></p>";
  const bold = document.querySelector("b") as HTMLElement;
  expect(() => (bold.textContent = "new")).to(change(() => document.body));
  expect(() => bold.textContent).not.to(change(() => document.body));
});
