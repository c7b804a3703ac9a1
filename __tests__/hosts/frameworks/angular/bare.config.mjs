// Without the preset's serializers, a fixture prints as a graph of all of Angular's objects.
import { withBehaves } from "jest-behaves/config";
import presets from "jest-preset-angular/presets/index.js";

export default withBehaves({
  ...presets.createCjsPreset(),
  snapshotSerializers: [],
  setupFilesAfterEnv: ["<rootDir>/setup-jest.ts"],
});
