import behaves from "../../src/eslint";
import { reportsOn, requireWithEslint } from "../eslint/linting";
import { fencesOf, writtenPages } from "./pages";

const recommended = [
  ...requireWithEslint("typescript-eslint").configs.recommended,
  requireWithEslint("eslint-plugin-jest").configs["flat/recommended"],
  behaves.configs.recommended,
];

const files = writtenPages.flatMap((page) =>
  fencesOf(page).flatMap(({ file, content }) => (file && /\.[jt]sx?$/.test(file) ? { page, file, content } : [])),
);

it.each(files)("$page shows $file as the recommended rules accept it", ({ file, content }) => {
  expect(reportsOn(content, recommended, file)).toEqual([]);
});
