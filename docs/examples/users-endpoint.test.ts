import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { given, includeContext, itBehavesLike, sharedContext, sharedExamples } from "jest-behaves";

async function serveUsers(names: string[]): Promise<Server> {
  const server = createServer(async (request, response) => {
    const reply = (status: number, body: unknown) => response.writeHead(status).end(JSON.stringify(body));
    if (request.headers.authorization !== "Bearer secret") return reply(401, { error: "sign in first" });
    if (request.method === "GET") return reply(200, names);
    const { name } = JSON.parse(await text(request));
    if (!name) return reply(422, { error: "name is missing" });
    return reply(201, { id: names.push(name), name });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

const users = given("users", () => ["Ada"]);
const server = given.eager("server", () => serveUsers(users()), {
  teardown: (running) => running[Symbol.asyncDispose](),
});
const token = given("token", () => "secret");
const request = given<RequestInit>("request", () => ({}));
const response = given("response", async () => {
  const { port } = server().address() as AddressInfo;
  const headers = { authorization: `Bearer ${token()}` };
  const answer = await fetch(`http://127.0.0.1:${port}/users`, { ...request(), headers });
  return { status: answer.status, body: await answer.json() };
});

sharedContext("posting", (user: object) => {
  given(request, () => ({ method: "POST", body: JSON.stringify(user) }));
});

sharedContext("with a wrong token", () => {
  given(token, () => "guess");
});

sharedExamples("a refused request", (status: number, error: string) => {
  it("says why", () => expect(response()).resolves.toEqual({ status, body: { error } }));

  it("changes nothing", async () => {
    await response();
    expect(users()).toEqual(["Ada"]);
  });
});

describe("GET /users", () => {
  sharedExamples("a successful request", () => {
    it("lists the users", () => expect(response()).resolves.toEqual({ status: 200, body: ["Ada"] }));
  });

  itBehavesLike("a successful request");

  describe("with a wrong token", () => {
    includeContext("with a wrong token");
    itBehavesLike("a refused request", 401, "sign in first");
  });
});

describe("POST /users", () => {
  includeContext("posting", { name: "Grace" });

  // The same name as above, with its own meaning here.
  sharedExamples("a successful request", () => {
    it("creates the user", async () => {
      expect(await response()).toEqual({ status: 201, body: { id: 2, name: "Grace" } });
      expect(users()).toEqual(["Ada", "Grace"]);
    });
  });

  itBehavesLike("a successful request");

  describe("with a wrong token", () => {
    includeContext("with a wrong token");
    itBehavesLike("a refused request", 401, "sign in first");
  });

  describe("without a name", () => {
    includeContext("posting", {});
    itBehavesLike("a refused request", 422, "name is missing");
  });
});
