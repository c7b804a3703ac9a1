export { aComparator } from "./a-comparator";
export { aKeyValueStore } from "./a-key-value-store";
export { aRoundTrip } from "./a-round-trip";
export { anIterable } from "./an-iterable";
