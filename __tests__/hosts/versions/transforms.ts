import { Project } from "../../support/project";
import { sample } from "./sample";

export const TRANSFORMS = {
  "ts-jest": (isEsm: boolean) => [
    "ts-jest",
    {
      useESM: isEsm,
      tsconfig: { isolatedModules: true, target: "es2022", module: isEsm ? "es2022" : "commonjs" },
      diagnostics: false,
    },
  ],
  "babel-jest": (isEsm: boolean) => [
    "babel-jest",
    { presets: ["@babel/preset-typescript"], plugins: isEsm ? [] : ["@babel/plugin-transform-modules-commonjs"] },
  ],
  "@swc/jest": () => ["@swc/jest", {}],
};

export type Transform = keyof typeof TRANSFORMS;

export function sampleProject(transform: Transform, settings: object = {}, isEsm = false) {
  return new Project(sample, {
    transform: { "\\.ts$": TRANSFORMS[transform](isEsm) },
    moduleNameMapper: { "^(\\./(money|support))\\.js$": "$1" },
    ...(isEsm && { extensionsToTreatAsEsm: [".ts"] }),
    ...settings,
  });
}
