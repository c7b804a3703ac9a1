export function GET(request: Request) {
  const product = new URL(request.url).searchParams.get("product");
  return product === "tea" ? Response.json({ cents: 250 }) : Response.json({ error: "unknown" }, { status: 404 });
}
