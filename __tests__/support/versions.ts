import fs from "node:fs";
import { resolveInHost } from "./project";

/** The version of the Jest that runs the projects. */
export const jestVersion = JSON.parse(fs.readFileSync(resolveInHost("jest/package.json"), "utf8")).version as string;

export const isJest29 = jestVersion.startsWith("29.");

/** Whether that Jest can tell which test some code belongs to. */
export const tracesTests = !/^(29\.|30\.[0-4]\.)/.test(jestVersion);
