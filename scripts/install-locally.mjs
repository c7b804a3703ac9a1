// Builds the package and installs it for the tests' projects, for a run of Jest that has no globalSetup.
import install from "../__tests__/support/install.mjs";

await import("./build.mjs");
install();
