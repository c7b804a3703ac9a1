import { redirectTo } from "./index";
import "./jest";

it("creates a user", async () => {
  const response = Response.json({ id: 7, name: "Ann" }, { status: 201 });
  expect(response).toHaveHeader("content-type", "application/json");
  await expect(response).toHaveJson({ id: expect.any(Number), name: "Ann" });
});

it("has moved the old page", () => {
  const response = Response.redirect("https://example.com/new", 308);
  expect(response).to(redirectTo("https://example.com/new").permanently());
});

it("says why a body does not match", async () => {
  const response = new Response("Bad gateway", { status: 502 });
  await expect(expect(response).toHaveJson([])).rejects.toThrow(
    'Expected the 502 response to have json [], but its body is not JSON: "Bad gateway"',
  );
});
