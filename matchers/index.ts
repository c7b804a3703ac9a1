import type { beCorrectlySorted } from "./be-correctly-sorted";

export { beCorrectlySorted } from "./be-correctly-sorted";
export type { SortOptions } from "./sorting/order";

declare module "../src/matching/expect-types" {
  interface DefaultMatchers {
    toBeCorrectlySorted: typeof beCorrectlySorted;
  }
}
