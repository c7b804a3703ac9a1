// The setup entry declares each global as `typeof` an export, and TypeScript carries no doc comment
// across that. So the build copies each export's comment onto its global, for editors to show.
import fs from "node:fs";
import ts from "typescript";

const GLOBAL = /^\s*const (\w+): typeof /;

const hasExample = (node) => ts.isJSDoc(node) && node.tags?.some(({ tagName }) => tagName.text === "example");

function commentsOfExports(file) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return (name) => {
    const symbol = checker.getAliasedSymbol(exports.find((each) => each.name === name));
    const calls = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const declarations = [...symbol.declarations, ...calls.map((call) => call.declaration)];
    const comment = declarations.flatMap((each) => ts.getJSDocCommentsAndTags(each)).find(hasExample);
    if (!comment) throw new Error(`The global ${name} has no doc comment with an example where it is exported.`);
    return `${comment.getText()}\n`;
  };
}

/** @param types The folder of the emitted declarations. */
export function documentGlobals(types) {
  const commentOf = commentsOfExports(`${types}/src/index.d.ts`);
  const file = `${types}/setup.d.ts`;
  const lines = fs.readFileSync(file, "utf8").split("\n");
  const added = lines.map((line) => (GLOBAL.test(line) ? commentOf(GLOBAL.exec(line)[1]) : ""));
  fs.writeFileSync(file, lines.map((line, index) => added[index] + line).join("\n"));

  // In a source map, each semicolon ends a line.
  const map = JSON.parse(fs.readFileSync(`${file}.map`, "utf8"));
  const shifted = map.mappings.split(";").map((line, index) => added[index].replace(/.*\n/g, ";") + line);
  fs.writeFileSync(`${file}.map`, JSON.stringify({ ...map, mappings: shifted.join(";") }));
}
