export type { DefaultMatchers } from "./types/expect";
