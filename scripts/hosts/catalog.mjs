// The hosts. To add one, add an entry here and a `*.host.ts` file under __tests__/hosts. That file
// finds the installed host in TEST_HOST, as `Project` in __tests__/support does.
import { pathToFileURL } from "node:url";
import { ROOT } from "./command.mjs";

/**
 * @typedef {object} Host
 * @property {string} name
 * @property {string[]} packages What is installed from the registry.
 * @property {string[]} tests Test files and folders, from the repository's root.
 * @property {string[]} [essentials] For a host whose `tests` are slow. Those then run on one Node, and these on the others.
 * @property {string[]} [examples] Packages in docs/examples that are built, packed and installed beside the library.
 * @property {boolean} [bringsLibrary] Whether `packages` includes the library, so that its tarball is left out.
 * @property {string[]} [installer] The command that installs. By default, npm.
 * @property {number} [minimumNode] The oldest major version of Node that the packages support.
 */

// No install scripts, which is where packages download binaries and report their use.
export const NPM = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"];
const PNPM = ["npx", "--yes", "pnpm@10", "add", "--ignore-scripts"];

const at = (version, ...names) => names.map((name) => `${name}@${version}`);

const jestAt = (version, ...types) => ({
  packages: [
    ...at(version, "jest", "babel-jest", "jest-environment-jsdom", "@jest/globals"),
    ...at(7, "@babel/core", "@babel/preset-typescript", "@babel/plugin-transform-modules-commonjs"),
    ...["ts-jest", "@swc/core", "@swc/jest", "jest-extended", "@types/node@20"],
    ...types,
  ],
  tests: ["__tests__/hosts/versions", "__tests__/jest", "__tests__/around"],
  essentials: ["__tests__/hosts/versions/essentials.host.ts", "__tests__/hosts/versions/command.host.ts"],
});

// pnpm would look in the registry for the library that an example depends on, so only npm's hosts take them.
const withExamples = (host) => ({
  ...host,
  packages: [...host.packages, "sql.js@1", "@types/sql.js@1", "lru-cache@11"],
  examples: ["storage-contract", "http-matchers"],
  tests: [...host.tests, "__tests__/hosts/packages"],
});

const withoutJest = (runner) => ({
  packages: [runner, "typescript@6", "@types/node@22"],
  examples: ["http-matchers"],
  tests: ["__tests__/hosts/packages/http-matchers.host.ts"],
});

/** @type {Host[]} The slowest come first, so that no core idles at the end. */
export const HOSTS = [
  { name: "29.7", ...withExamples(jestAt("29.7.0", "@types/jest@29", "typescript@5.5")) },
  { name: "30.0", ...withExamples(jestAt("30.0.0", "@types/jest@30", "typescript@5")) },
  { name: "newest-pnpm", ...jestAt("30", "@types/jest@30", "typescript@6"), installer: PNPM },
  {
    name: "angular",
    minimumNode: 22,
    packages: [
      ...at(30, "jest", "jest-environment-jsdom", "@types/jest"),
      ...at(22, "@angular/core", "@angular/common", "@angular/platform-browser"),
      ...at(22, "@angular/compiler", "@angular/compiler-cli"),
      ...["jest-preset-angular@17", "zone.js@0.16", "rxjs@7", "typescript@6.0"],
    ],
    tests: ["__tests__/hosts/frameworks/angular.host.ts"],
  },
  {
    name: "react-native",
    minimumNode: 22,
    packages: [
      ...at("0.89", "react-native", "@react-native/jest-preset", "@react-native/babel-preset"),
      ...at(7, "@babel/core", "@babel/runtime"),
      ...["jest@29", "react@19", "@testing-library/react-native@14", "test-renderer@1"],
    ],
    tests: ["__tests__/hosts/frameworks/react-native.host.ts"],
  },
  {
    name: "next",
    packages: [
      ...at(30, "jest", "jest-environment-jsdom", "@types/jest"),
      ...at(19, "react", "react-dom", "@types/react", "@types/react-dom"),
      ...["react@16", "dom@10", "jest-dom@6", "user-event@14"].map((name) => `@testing-library/${name}`),
      ...["next@16", "typescript@6", "@types/node@20"],
    ],
    tests: ["__tests__/hosts/frameworks/next.host.ts"],
  },
  { name: "vitest-4", ...withoutJest("vitest@4") },
  { name: "vitest-5", ...withoutJest("vitest@5"), minimumNode: 22 },
  { name: "node-test", ...withoutJest("expect@30") },
  {
    name: "git",
    // The package is built by its `prepare` script, from the last commit.
    installer: NPM.filter((word) => word !== "--ignore-scripts").concat("--omit=peer"),
    packages: [`git+${pathToFileURL(ROOT)}`],
    bringsLibrary: true,
    tests: ["__tests__/hosts/git.host.ts"],
  },
];
