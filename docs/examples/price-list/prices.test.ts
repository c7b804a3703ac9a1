import { where } from "jest-behaves";

const centsToPay = (price: number, taxed: boolean) => Math.round(price * (taxed ? 120 : 100));

// The file is as a spreadsheet saves it: with a title, semicolons and decimal commas.
const prices = where.file("prices.csv", {
  fields: { sku: "string", price: "number", taxed: "boolean", cents: "number" },
});

describe("the price list", () => {
  prices.it("charges :cents cents for item :sku", ({ price, taxed, cents }) => {
    expect(centsToPay(price, taxed)).toBe(cents);
  });

  it("is in order, with no item twice", () => {
    expect(prices.rows).toBeCorrectlySorted({ by: "sku", strict: true });
  });
});
