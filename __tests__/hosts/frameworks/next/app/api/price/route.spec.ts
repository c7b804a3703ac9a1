/** @jest-environment node */
import { NextRequest } from "next/server";
import { GET } from "./route";

const product = given("product", () => "tea");
const response = given("response", () => GET(new NextRequest(`http://localhost/api/price?product=${product()}`)));

where.file<{ status: number; body: object }>("route.cases.yaml").it(async ({ status, body }) => {
  expect(response().status).toBe(status);
  expect(await response().json()).toEqual(body);
});
