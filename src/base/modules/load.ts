/* eslint-disable @typescript-eslint/no-require-imports -- what can be imported depends on where we run */
import type NodeModule from "node:module";

interface Modules {
  "@babel/parser": typeof import("@babel/parser");
  "csv-parse/sync": typeof import("csv-parse/sync");
  expect: typeof import("expect");
  "jest-diff": typeof import("jest-diff");
  "jest/package.json": { version: string };
  "js-yaml": typeof import("js-yaml");
  "jsonc-parser": typeof import("jsonc-parser");
  "markdown-it": typeof import("markdown-it");
  "node:assert": typeof import("node:assert");
  "node:async_hooks": typeof import("node:async_hooks");
  "node:buffer": typeof import("node:buffer");
  "node:child_process": typeof import("node:child_process");
  "node:crypto": typeof import("node:crypto");
  "node:fs": typeof import("node:fs");
  "node:path": typeof import("node:path");
  "node:process": NodeJS.Process;
  "node:timers": typeof import("node:timers");
  "node:url": typeof import("node:url");
  "node:util": typeof import("node:util");
  "node:v8": typeof import("node:v8");
  "node:vm": typeof import("node:vm");
  "pretty-format": typeof import("pretty-format");
  sucrase: typeof import("sucrase");
  typescript: typeof import("typescript");
}

export const isInSandbox = Symbol.for("jest-native-promise") in globalThis;

/** In a test file, Jest's subclass of Node's `Module`, whose `createRequire` applies the user's transforms and mocks. */
export const LocalModule = (
  isInSandbox
    ? (require("@jest/globals") as typeof import("@jest/globals")).jest.requireActual("node:module")
    : require("node:module")
) as typeof NodeModule;

const ParentModule = Object.getPrototypeOf(LocalModule) as object;
const RealModule = "createRequire" in ParentModule ? (ParentModule as typeof NodeModule) : LocalModule;

const loaded: Partial<Modules> = {};
let realRequire: NodeJS.Require | undefined;

/**
 * Loads a module with Node's own `require`. Unlike Jest's, it ignores the user's mocks and
 * mappings, works between tests, and runs a library once for all the test files of a worker.
 * What such a module creates belongs to another realm: copy it before a user sees it.
 */
export function load<Name extends keyof Modules>(name: Name): Modules[Name] {
  return (loaded[name] ??= (realRequire ??= RealModule.createRequire(__filename))(name) as Modules[Name]);
}
