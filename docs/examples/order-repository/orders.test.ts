import { aroundEach, given, tags, where } from "jest-behaves";
import { connect, inTransaction } from "./database";
import { orders } from "./orders";

describe("the order repository", () => {
  tags("db");

  // SQLite opens once. Each test, with its hooks, runs in a transaction that is then rolled back.
  const database = given.perDescribe("database", connect, { teardown: (made) => made.close() });
  aroundEach((run) => inTransaction(database(), "ROLLBACK", run));

  beforeEach(() => orders.add("cafe", 500));

  where([
    { cents: 250, total: 750 },
    { cents: 1, total: 501 },
  ]).it("adds :cents cents to the first order alone", async ({ cents, total }) => {
    await orders.add("cafe", cents);
    expect(await orders.totalOf("cafe")).toBe(total);
  });

  it("keeps customers apart", async () => {
    expect(await orders.totalOf("bakery")).toBe(0);
  });

  it("refuses a free order", async () => {
    await expect(orders.add("cafe", 0)).rejects.toThrow("CHECK constraint failed");
  });

  afterAll(() => {
    expect(database().exec("SELECT * FROM orders")).toEqual([]);
  });
});
