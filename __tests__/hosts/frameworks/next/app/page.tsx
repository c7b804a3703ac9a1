import { Search } from "./search";

export default async function Page() {
  return <Search products={["tea", "jam", "toast"]} />;
}
