import { AsyncLocalStorage } from "node:async_hooks";
import initSqlJs, { type Database } from "sql.js";

const open = new AsyncLocalStorage<Database>();

export async function connect(): Promise<Database> {
  const database = new (await initSqlJs()).Database();
  database.run("CREATE TABLE orders (id INTEGER PRIMARY KEY, customer TEXT NOT NULL, cents INTEGER CHECK (cents > 0))");
  return database;
}

/** Runs `work` in a transaction, which any code that it calls can find. */
export async function inTransaction(database: Database, end: "COMMIT" | "ROLLBACK", work: () => Promise<void>) {
  database.run("BEGIN");
  try {
    await open.run(database, work);
  } catch (error) {
    database.run("ROLLBACK");
    throw error;
  }
  database.run(end);
}

export function currentTransaction(): Database {
  const database = open.getStore();
  if (!database) throw new Error("No transaction is open.");
  return database;
}
