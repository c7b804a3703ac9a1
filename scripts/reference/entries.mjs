// Turns what TypeDoc found into the entries of the reference. An entry is a name with its signatures,
// its comments and its members, which are entries too.
import path from "node:path";
import { ReflectionKind } from "typedoc";
import { callOf, declarationOf } from "./signatures.mjs";

const TYPES = ReflectionKind.Interface | ReflectionKind.TypeAlias;

/** The declarations that say what a value of this type can do, as far as no exported name stands for them. */
function shapesOf(type, context) {
  if (type?.type === "intersection") return type.types.flatMap((part) => shapesOf(part, context));
  if (type?.type === "reflection") return [type.declaration];
  const target = type?.type === "reference" ? type.reflection : undefined;
  if (!context.unexported.has(target) || context.inside.includes(target)) return [];
  // `WithModes<Declare>` is a `Declare` with more members.
  const wrapped = target.type?.types?.some((part) => part.refersToTypeParameter) ? type.typeArguments : [];
  return [...(wrapped ?? []).flatMap((each) => shapesOf(each, context)), target, ...shapesOf(target.type, context)];
}

// What a type inherits is explained under its parent. A member with a symbol as its key is a brand.
const isShown = ({ name, flags }, owner) => !name.startsWith("[") && !(flags.isInherited && owner.kindOf(TYPES));

function entryOf(name, reflection, context) {
  const isOption = reflection.flags.isOptional && reflection.kindOf(ReflectionKind.Property);
  const shapes = [reflection, ...shapesOf(reflection.type, context)];
  const calls = shapes.flatMap((shape) => shape.signatures ?? []);
  // The fields of an option's or a result's type are explained once, under that type's own name.
  const hasOwnMembers = calls.length > 0 || context.inside.length === 0;
  const members = hasOwnMembers ? shapes.flatMap((shape) => shape.children ?? []) : [];
  const inside = [...context.inside, ...shapes];
  if (hasOwnMembers) for (const shape of shapes) context.described.add(shape);
  return {
    name,
    reflection,
    file: fileOf(reflection),
    isValue: !reflection.kindOf(TYPES),
    signatures:
      calls.length > 0 && !reflection.kindOf(ReflectionKind.TypeAlias) && !isOption
        ? [...new Set(calls.map((call) => callOf(reflection.flags.isOptional ? `${name}?` : name, call)))]
        : [declarationOf(name, reflection)],
    // `only` and `skip` take the same arguments as their owner, whose comment is not theirs.
    comments: [reflection, ...(reflection.comment && context.inside.length > 0 ? [] : calls)].flatMap(
      ({ comment }) => comment ?? [],
    ),
    parameters: calls.flatMap((call) => call.parameters ?? []).filter(({ comment }) => comment),
    members: members
      .filter((member) => isShown(member, reflection))
      .map((member) => entryOf(`${name}.${member.name}`, member, { ...context, inside })),
  };
}

function fileOf(reflection) {
  const file = reflection.project.getSymbolIdFromReflection(reflection)?.fileName ?? "";
  return path.relative(".", file).replaceAll(path.sep, "/");
}

/** An entry for each exported name, and for each other type that a signature names and a comment explains. */
export function entriesOf(project) {
  const named = project.children.flatMap((entryPoint) => entryPoint.children);
  const exported = named.filter((each) => !each.kindOf(ReflectionKind.Module));
  const unexported = new Set(named.flatMap((each) => (exported.includes(each) ? [] : each.children)));
  const context = { exported, unexported, inside: [], described: new Set() };
  const entries = exported.map((each) => ({ ...entryOf(each.name, each, context), isExported: true }));
  const others = [...unexported]
    .filter((each) => each.kindOf(TYPES) && each.children && !context.described.has(each))
    .map((each) => entryOf(each.name, each, context))
    .filter(({ members }) => members.some(({ comments }) => comments.length > 0));
  return [...entries, ...others];
}
