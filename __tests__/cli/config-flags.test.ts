import { configFlags, wordsOf } from "../../src/jest/process/command-line";

where(
  ["command", "flags"],
  [
    ["node /app/node_modules/.bin/jest --config e2e.json cart", { config: "e2e.json" }],
    ["node C:\\app\\jest\\bin\\jest.js -ic e2e.json", { config: "e2e.json" }],
    [
      "cross-env CI=1 jest -c=e2e.json --root-dir=src --preset ts-jest",
      { config: "e2e.json", rootDir: "src", preset: "ts-jest" },
    ],
    [`jest-behaves --config "my tests/jest.json"`, { config: "my tests/jest.json" }],
    [`node jest-behaves/build/command.js --config='my tests/jest.json'`, { config: "my tests/jest.json" }],
    [`jest --config {"testRegex": "e2e"} -i`, { config: `{"testRegex": "e2e"}` }],
    ["jest -t=cart --ci -- --config x", {}],
    ["node craco test --config craco.config.js", {}],
  ],
).it("finds the flags that decide the configuration in :command", ({ command, flags }) => {
  expect(configFlags(wordsOf(command))).toEqual(flags);
});
