import { customize, given, itBehavesLike } from "jest-behaves";
import { LRUCache } from "lru-cache";
import { aStorage } from "./contract";

describe("Map", () => {
  given("storage", () => new Map<string, string>());

  itBehavesLike(aStorage);
});

describe("LRUCache", () => {
  itBehavesLike(
    aStorage,
    customize("with room for two", () => {
      const capacity = given("capacity", () => 2);
      const cache = given("storage", () => new LRUCache<string, string>({ max: capacity() }));

      it("drops the least recently used key", () => {
        cache().set("a", "1").set("b", "2").get("a");
        cache().set("c", "3");
        expect([...cache().keys()]).toEqual(["c", "a"]);
      });
    }),
  );
});
