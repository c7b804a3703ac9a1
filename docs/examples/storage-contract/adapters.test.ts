import { customize, given, itBehavesLike, mark } from "jest-behaves";
import initSqlJs from "sql.js";
import { cacheStore, sqliteStore } from "./adapters";
import { aStore } from "./contract";

describe("Map", () => {
  itBehavesLike(aStore, () => new Map<string, number>(), 7);
});

describe("LRU cache", () => {
  itBehavesLike(
    aStore,
    () => cacheStore<string>(10),
    "green",
    customize(() => {
      mark.failing("keys > may be many", "a full cache drops its oldest key");
    }),
  );
});

describe("SQLite", () => {
  const sqlite = given.perDescribe("sqlite", () => initSqlJs());
  const database = given("database", () => new (sqlite().Database)(), { teardown: (made) => made.close() });

  itBehavesLike(aStore, () => sqliteStore<{ cups: number }>(database()), { cups: 2 });
});
