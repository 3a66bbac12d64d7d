import type { BaseSyntax, TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Entity, Library } from '../library.ts';
import { likeliestDefinition } from '../types/specializations.ts';
import { bare } from '../types/terms.ts';
import { typeOf } from '../types/types.ts';
import { perEntity } from './memo.ts';
import { templateParameterNamed } from './template-parameters.ts';
import { WrittenContext } from './written-context.ts';
import { leadingName } from './written-name.ts';

/** A type as written, with all that is needed to tell what its names mean. */
export interface TypeUse {
  span: Span;
  scope: Entity;
  bindings: Bindings;
}

/** The arguments of template parameters: one each, or any number for a pack. */
export type Bindings = ReadonlyMap<TemplateParameterSyntax, TypeUse[]>;

/** A class, or the specialization that its arguments choose, as far as that can be told from the words. */
export interface ClassUse {
  entity: Entity;
  arguments: TypeUse[];
  bindings: Bindings;
}

export const UNBOUND: Bindings = new Map();

/** The class that a type names, through cv-qualifiers, references and aliases. */
export function classNamedBy(library: Library, scope: Entity, span: Span): Entity | undefined {
  return classUseOf(library, { span, scope, bindings: UNBOUND })?.entity;
}

export function classUseOf(library: Library, { span, scope, bindings }: TypeUse): ClassUse | undefined {
  const context = WrittenContext.of(library, scope, bindings);
  const { evaluator } = context;
  // An initializer such as `T{}` names its class too.
  const node = evaluator.typeAt(span) ?? evaluator.typeAt({ ...span, end: leadingName(library.unit, span).end });
  const type = bare(typeOf(context, node?.kind === 'exotic' ? node.of : node));
  const definition = likeliestDefinition(context, type);
  const entity = definition?.entity ?? (type.entity?.kind === 'enum' ? type.entity : undefined);
  return (
    entity && {
      entity,
      arguments: context.written(type.given ?? type.parts) ?? [],
      bindings: context.bindingsOf(entity, definition?.names),
    }
  );
}

export function baseUseOf(library: Library, derived: ClassUse, base: BaseSyntax): ClassUse | undefined {
  const { entity, bindings } = derived;
  // The answer has bindings of its own, by which the next base of the chain is found again too.
  const known = knownBases(library, entity).get(bindings) ?? new Map<BaseSyntax, ClassUse | undefined>();
  if (library.isMerged) knownBases(library, entity).set(bindings, known);
  if (!known.has(base)) {
    const use = classUseOf(library, { span: base.type, scope: headOf(library, entity), bindings });
    known.set(base, use?.entity.kind === 'class' ? use : undefined);
  }
  return known.get(base);
}

const noBases = (): WeakMap<Bindings, Map<BaseSyntax, ClassUse | undefined>> => new WeakMap();
const knownBases = perEntity(noBases(), noBases);

/** The direct bases that the library declares. */
export const basesOf = perEntity<Entity[]>([], (library, entity) => {
  const self = { entity, arguments: [], bindings: UNBOUND };
  const bases = (entity.declaration.bases ?? []).map((base) => baseUseOf(library, self, base)?.entity);
  return bases.filter((base): base is Entity => base !== undefined && base !== entity);
});

/** The scope of a class's head: it sees the template parameters, and none of the members. */
export function headOf(library: Library, entity: Entity): Entity {
  return (entity.kind === 'class' && withoutMembers(library, entity)) || entity;
}

const withoutMembers = perEntity<Entity | undefined>(undefined, (_, entity) => ({
  ...entity,
  kind: 'variable',
  members: undefined,
  statements: undefined,
  declaration: { ...entity.declaration, bases: undefined },
}));

/** Gives each parameter of a template its argument as written, or its default. */
export function bindArguments(library: Library, entity: Entity, given: TypeUse[]): { bindings: Bindings } {
  const bindings = new Map<TemplateParameterSyntax, TypeUse[]>();
  const all = [...given];
  entity.declaration.template?.parameters.forEach((parameter, index) => {
    const fallback = all.length === index ? defaultArgument(entity, index) : undefined;
    if (fallback) all.push({ span: fallback, scope: headOf(library, entity), bindings: new Map(bindings) });
    if (parameter.pack) bindings.set(parameter, all.slice(index));
    else if (index < all.length) bindings.set(parameter, all.slice(index, index + 1));
  });
  return { bindings };
}

/** Follows a type that is only a parameter's name back to the argument that was written for it. */
export function writtenArgument(library: Library, type: TypeUse): TypeUse {
  const { span, scope, bindings } = type;
  const name = span.end - span.start === 1 ? library.unit.tokens.text[span.start] : undefined;
  const parameter = name ? templateParameterNamed(scope, name) : undefined;
  const [bound] = (parameter && bindings.get(parameter)) ?? [];
  return bound ? writtenArgument(library, bound) : type;
}

/** Any declaration of a template may give the default. */
export function defaultArgument(entity: Entity, index: number): Span | undefined {
  for (const { template } of entity.declarations) {
    const fallback = template?.parameters[index]?.default;
    if (fallback) return fallback;
  }
  return undefined;
}
