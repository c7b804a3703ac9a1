import { LRUCache } from "lru-cache";
import type { Database } from "sql.js";
import type { Store } from "./contract";

export function cacheStore<Value extends NonNullable<unknown>>(max: number): Store<Value> {
  const cache = new LRUCache<string, Value>({ max });
  return {
    get: (key) => cache.get(key),
    set: (key, value) => cache.set(key, value),
    setFor: (key, value, ttl) => cache.set(key, value, { ttl }),
    delete: (key) => cache.delete(key),
  };
}

/** Keeps its values as JSON. */
export function sqliteStore<Value>(database: Database): Store<Value> {
  database.run("CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, json TEXT NOT NULL, expires REAL NOT NULL)");
  const setFor = (key: string, value: Value, milliseconds: number) =>
    database.run("REPLACE INTO entries VALUES (?, ?, ?)", [key, JSON.stringify(value), Date.now() + milliseconds]);
  return {
    get(key) {
      const [found] = database.exec("SELECT json FROM entries WHERE key = ? AND expires > ?", [key, Date.now()]);
      return found && JSON.parse(String(found.values[0]?.[0]));
    },
    set: (key, value) => setFor(key, value, Infinity),
    setFor,
    delete: (key) => database.run("DELETE FROM entries WHERE key = ?", [key]),
  };
}
