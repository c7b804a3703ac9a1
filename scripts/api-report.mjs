// Writes api-report.txt: what each entry point exports, and every declaration that those exports reach.
// With --check it fails instead if the committed report is out of date.
import fs from "node:fs";
import ts from "typescript";

const REPORT = "api-report.txt";

const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.types);
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { module: ts.ModuleKind.Node16, types: ["node"] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const isOurs = (file) => !file.fileName.includes("node_modules/");
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const reached = new Set();

function reachSymbol(symbol) {
  for (const declaration of resolved(symbol).declarations ?? []) {
    const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
    if (statement && isOurs(statement.getSourceFile())) reach(statement);
  }
}

function reach(statement) {
  if (reached.has(statement)) return;
  reached.add(statement);
  (function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reachSymbol(symbol);
    ts.forEachChild(node, visit);
  })(statement);
}

const sections = entries.map(([name, { types }]) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  const symbols = module ? checker.getExportsOfModule(module) : [];
  symbols.forEach(reachSymbol);
  const lines = symbols.map(
    (symbol) => `${resolved(symbol).flags & ts.SymbolFlags.Value ? "value" : "type"} ${symbol.name}`,
  );
  return [`# jest-behaves${name.slice(1)}`, ...lines.sort()].join("\n");
});

for (const file of program.getSourceFiles().filter(isOurs))
  file.statements.filter(ts.isModuleDeclaration).forEach(reach);

const declarations = [...reached].map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
const report = `${[...sections, ["# Declarations", ...declarations.map((text) => text.replace(/^export /, "")).sort()].join("\n")].join("\n\n")}\n`;

if (!process.argv.includes("--check")) fs.writeFileSync(REPORT, report);
else if (fs.readFileSync(REPORT, "utf8") !== report) {
  console.error(`The public API differs from ${REPORT}. If that is meant, run \`npm run api\` and commit the result.`);
  process.exitCode = 1;
}
