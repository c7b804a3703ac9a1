import { currentTransaction } from "./database";

export const orders = {
  async add(customer: string, cents: number): Promise<void> {
    currentTransaction().run("INSERT INTO orders (customer, cents) VALUES (?, ?)", [customer, cents]);
  },

  async totalOf(customer: string): Promise<number> {
    const [result] = currentTransaction().exec("SELECT TOTAL(cents) FROM orders WHERE customer = ?", [customer]);
    return Number(result?.values[0]?.[0]);
  },
};
