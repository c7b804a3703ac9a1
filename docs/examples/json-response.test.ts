import { randomUUID } from "node:crypto";
import { aggregateFailures, given, matchers, not } from "jest-behaves";
import { all, beCorrectlySorted, beWithin, containExactly } from "jest-behaves/matchers";

/** Stands for a service that makes up its ids, and promises no order for teams or members. */
function listTeams(): string {
  const member = (name: string, ...roles: string[]) => ({ id: randomUUID(), name, roles });
  const teams = [
    { name: "Search", load: 0.1 + 0.2, members: [member("Grace", "review", "admin"), member("Ada")] },
    { name: "Billing", load: 0.9, members: [member("Edsger", "review")] },
  ];
  return JSON.stringify({ next: null, teams, changes: ["2024-03-01", "2024-01-15"] });
}

describe("the list of teams", () => {
  const body = given("body", () => JSON.parse(listTeams()));
  const id = matchers.match(/^[\da-f-]{36}$/);

  it("has every team and member, in any order", () => {
    expect(body().teams).toContainExactly([
      { name: "Billing", load: beWithin(0.01).of(0.9), members: [{ id, name: "Edsger", roles: ["review"] }] },
      {
        name: "Search",
        load: beWithin(0.01).of(0.3),
        members: containExactly([
          { id, name: "Ada", roles: [] },
          { id, name: "Grace", roles: containExactly(["admin", "review"]) },
        ]),
      },
    ]);
  });

  it("is a well-formed page", () => {
    aggregateFailures((expect) => {
      expect(body().next).to(matchers.beNull().or(expect.stringMatching(/^\/teams\?page=/)));
      expect(body().teams).to(all(not(matchers.haveProperty("members", []))));
      expect(body().changes).to(beCorrectlySorted({ descending: true }).and(matchers.haveLength(2)));
    });
  });
});
