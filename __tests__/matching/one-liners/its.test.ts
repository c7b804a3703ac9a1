import { its } from "jest-behaves";
import { partAt } from "../../../src/matching/one-liners/path";
import { messageFrom } from "../../support/messages";

const order = { lines: [{ price: 3 }], "a.b": 1, note: null, coupon: undefined, paid: Promise.resolve(true) };

describe("an order", () => {
  const titles: unknown[] = [];
  const price = given("price", () => 3);
  subject(async () => order);
  afterEach(() => void titles.push(expect.getState().currentTestName?.replace("an order ", "")));

  its("lines.0.price").toBe(price);
  its("lines.length").not.toBe(2);
  its("a.b").toBe(1);
  its("coupon").toBeUndefined();
  its("paid").resolves.toBe(true);

  it("has had a titled test for each part", () => {
    expect(titles).toEqual([
      "lines.0.price is expected to be price",
      "lines.length is expected not to be 2",
      "a.b is expected to be 1",
      "coupon is expected to be undefined",
      "paid is expected to resolve and be true",
    ]);
  });
});

it.each([
  ["lnes.0", /^its\("lnes.0"\) found no "lnes" in the subject, which is .*\. Did you mean "lines"\?$/],
  ["lines.1.price", /found no "1" in lines, which is \[\{"price": 3\}\]\./],
  ["note.text", /found no "text" in note, which is null\. To claim that it is absent, use toHaveProperty\.$/],
])("refuses the missing step of %s", (path, message) => {
  expect(() => partAt(order, path)).toThrow(message);
});

describe("a path that is none", () => {
  const messages = [[""], [() => 1], ["a", () => 1]].map((args) => messageFrom(() => its(...(args as [string]))));

  it("is refused", () => {
    expect(messages).toEqual([
      'its needs a key or a dotted path, but got "". Write its("lines.0.price").toBe(3).',
      expect.stringContaining("its needs a key or a dotted path, but got [Function"),
      expect.stringContaining("its takes 1 argument, but got 2."),
    ]);
  });
});
