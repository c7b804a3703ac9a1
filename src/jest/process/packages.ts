// Finds Jest's own packages. We depend on none of them, so a plain `require` from here might give
// another copy than the one that runs, or none at all.
import { createRequire } from "node:module";
import path from "node:path";

/** The copy of a package that this process has loaded, or else the one that a Jest in `folder` would load. */
export function jestPackage<Exports>(name: string, folder = process.cwd()): Exports | undefined {
  const file = loadedFile(name) ?? resolve(name, coreFile(folder));
  return file === undefined ? undefined : (createRequire(file)(file) as Exports);
}

/** `@jest/core` depends on all the other packages that we need. */
function coreFile(folder: string): string | undefined {
  const project = path.join(folder, "package.json");
  const coreFor = (file: string): string | undefined => resolve("@jest/core", resolve("jest", file) ?? file);
  return loadedFile("@jest/core") ?? coreFor(project) ?? coreFor(__filename);
}

function loadedFile(name: string): string | undefined {
  const ending = path.join(path.sep, name, "build", "index.js");
  return Object.keys(require.cache).find((each) => each.endsWith(ending));
}

/** The file that `require(request)` would load in the file `from`, if any. */
export function resolve(request: string, from: string | undefined): string | undefined {
  try {
    return from && createRequire(from).resolve(request);
  } catch {
    return undefined;
  }
}
