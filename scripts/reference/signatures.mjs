// Signatures as the source writes them. TypeDoc's own text expands each alias, and runs to many lines.
import { Converter, ReflectionKind } from "typedoc";

const syntax = new WeakMap();

export function keepSyntax(converter) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, signature, node) => syntax.set(signature, node));
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    syntax.set(reflection, context.getSymbolFromReflection(reflection)?.declarations?.[0]);
  });
}

const written = (node) =>
  node
    ?.getText()
    .replace(/\/\*[^]*?\*\/|\/\/ .*/g, "")
    .replace(/\s+/g, " ")
    .replace(/(?<=[(<]) |,? (?=\))/g, "");

function typeParametersOf({ typeParameters = [] }) {
  return typeParameters.length > 0 ? `<${typeParameters.map(({ name }) => name).join(", ")}>` : "";
}

export function callOf(name, signature) {
  const node = syntax.get(signature);
  const parameters = (signature.parameters ?? []).map(({ name, flags, type, defaultValue }) => {
    const own = node?.parameters.find((each) => each.name.getText() === name);
    const mark = flags.isOptional || defaultValue ? "?" : "";
    return `${flags.isRest ? "..." : ""}${name}${mark}: ${written(own?.type) ?? type}`;
  });
  const [start, end] = [`${name}${typeParametersOf(signature)}(`, `): ${written(node?.type) ?? signature.type}`];
  const line = start + parameters.join(", ") + end;
  return line.length <= 100 ? line : `${start}\n${parameters.map((each) => `  ${each},\n`).join("")}${end}`;
}

export function declarationOf(name, reflection) {
  const node = syntax.get(reflection);
  const generic = name + typeParametersOf(reflection);
  if (reflection.kindOf(ReflectionKind.Namespace)) return `namespace ${name}`;
  if (reflection.kindOf(ReflectionKind.Interface))
    return ["interface", generic, ...(node.heritageClauses ?? []).map(written)].join(" ");
  const type = written(node?.type) ?? String(reflection.type);
  // A long type computes another, and its comment says more to a reader.
  if (reflection.kindOf(ReflectionKind.TypeAlias)) return `type ${generic}${type.length < 120 ? ` = ${type}` : ""}`;
  return `${name}${reflection.flags.isOptional ? "?" : ""}: ${type}`;
}
