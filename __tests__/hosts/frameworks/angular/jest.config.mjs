import { withBehaves } from "jest-behaves/config";

export default withBehaves({
  preset: "jest-preset-angular",
  setupFilesAfterEnv: ["<rootDir>/setup-jest.ts"],
});
