import { where } from "jest-behaves";

const LONG_FORMS = new Map([
  ["ln", "lane"],
  ["st", "street"],
]);

function mentions(text: string, address: string): boolean {
  const wordsOf = (written: string) => written.toLowerCase().match(/\w+/g) ?? [];
  const plain = (written: string) =>
    ` ${wordsOf(written)
      .map((word) => LONG_FORMS.get(word) ?? word)
      .join(" ")} `;
  return plain(text).includes(plain(address));
}

describe("mentions", () => {
  where
    .file("addresses.yaml", { fields: { address: "string", text: "string", result: "boolean" } })
    .it(({ address, text, result }) => expect(mentions(text, address)).toBe(result));
});
