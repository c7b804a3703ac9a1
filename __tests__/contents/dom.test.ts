/** @jest-environment jsdom */
import { change } from "jest-behaves/matchers";

where<{ html: string; alter: (element: HTMLTemplateElement) => unknown }>({
  text: { html: "<p>a</p>", alter: (element) => element.append("b") },
  "an attribute": { html: "<p id=a></p>", alter: (element) => (element.id = "b") },
  "a template": { html: "<template>a</template>", alter: (element) => element.content.append("b") },
}).it("change sees in a document", ({ html, alter }) => {
  document.body.innerHTML = html;
  expect(() => document.childNodes).not.to(change(() => document));
  expect(() => alter(document.body.firstChild as HTMLTemplateElement)).to(change(() => document));
});

it("change sees into a shadow root, and an exception of the DOM", () => {
  const root = document.createElement("div").attachShadow({ mode: "open" });
  expect(() => root.append("a")).to(change(() => root));
  let name = "AbortError";
  expect(() => (name = "SyntaxError")).to(change(() => new DOMException("stopped", name)));
});
