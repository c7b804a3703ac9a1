import { withBehaves } from "jest-behaves/config";

// React Native's components load, and are transformed, inside the first test that uses them.
export default withBehaves({ preset: "@react-native/jest-preset", testTimeout: 60_000 });
