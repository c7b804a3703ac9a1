import { given, subject, where } from "jest-behaves";

interface Person {
  title?: string;
  first?: string;
  last?: string;
}

function displayName({ title, first, last }: Person): string {
  const name = [first, last].filter(Boolean).join(" ");
  if (name === "") return "Anonymous";
  return title && last ? `${title} ${name}` : name;
}

describe("displayName", () => {
  // The tables' columns define these three, so the subject is written once.
  const title = given.required<string | undefined>("title");
  const first = given.required<string | undefined>("first");
  const last = given.required<string | undefined>("last");
  const name = subject(() => displayName({ title: title(), first: first(), last: last() }));

  // prettier-ignore
  where(["title", "first", "last", "shown"], [
    ["Dr",      "Ada",     "King",    "Dr Ada King"],
    ["Dr",      "Ada",     undefined, "Ada"],
    ["Dr",      undefined, "King",    "Dr King"],
    ["Dr",      undefined, undefined, "Anonymous"],
    [undefined, "Ada",     "King",    "Ada King"],
    [undefined, "Ada",     undefined, "Ada"],
    [undefined, undefined, "King",    "King"],
    [undefined, undefined, undefined, "Anonymous"],
  ]).it("shows :title / :first / :last as :shown", ({ shown }) => {
    expect(name()).toBe(shown);
  });

  where
    .product({ title: ["Dr", undefined], first: ["Ada", undefined], last: ["King", undefined] })
    .named(
      (parts) =>
        `missing ${
          Object.entries(parts)
            .flatMap(([part, value]) => (value ? [] : part))
            .join(" and ") || "nothing"
        }`,
    )
    .it("leaves no gap", () => {
      expect(name()).toMatch(/^\w+( \w+)*$/);
      expect(name()).not.toContain("undefined");
    });
});
