import type { Entity, Library } from '../../sema/library.ts';
import { classBehind } from '../../sema/lookup/aliases.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import { perEntity } from '../../sema/lookup/memo.ts';
import { bindArguments, classUseOf, type Bindings, type TypeUse } from '../../sema/lookup/types.ts';
import { argumentsOf, type WrittenName } from '../../sema/lookup/written-name.ts';
import { isInHiddenNamespace } from '../hide/bring-out.ts';

/** What each part of a written name stands for, as far as the library declares them. */
export type Resolved = (Entity | undefined)[];

const isSecret = (entity: Entity | undefined): entity is Entity => entity?.hidden === true && entity.secret === true;

/** The part of a name that makes it a type which its author hid. */
export function secretPartOf(name: WrittenName, entities: Resolved): Entity | undefined {
  const first = entities.find((entity) => isSecret(entity) && /^(class|alias|enum|function)$/.test(entity.kind));
  if (first) return first.kind === 'function' ? undefined : first;
  // What is declared nowhere is the library's own in `detail`, and another library's in any other namespace.
  const last = entities.length < name.parts.length ? entities.at(-1) : undefined;
  return last?.kind === 'namespace' && last.hidden && isInHiddenNamespace(last) ? last : undefined;
}

/** The type that a hidden alias stands for where it is used, unless a metafunction works it out. */
export function targetOfAlias(
  library: Library,
  name: WrittenName,
  entities: Resolved,
  use: TypeUse,
): TypeUse | undefined {
  const alias = entities[name.parts.length - 1];
  if (alias?.kind !== 'alias') return undefined;
  const { value, type, template, suffix, declarator } = alias.declaration;
  const span = value ?? type;
  if (!span || suffix || declarator || template?.parameters.some(({ pack }) => pack)) return undefined;
  // Without arguments, a template is itself the argument of another.
  if (template && name.parts.at(-1)?.open === undefined) return undefined;
  const { text } = library.unit.tokens;
  const given = argumentsOf(library.unit, name.parts.at(-1));
  // `const T` would read wrongly with `int*` put in for `T`.
  if (given.some(({ end }) => /^(\*|&&?|\.\.\.)$/.test(text[end - 1] ?? ''))) return undefined;
  if (
    entities.slice(0, name.parts.length - 1).some((owner) => owner?.kind === 'alias' || owner?.declaration.template)
  ) {
    const bindings = template ? undefined : bindingsOfPassedOn(library, name, alias, use);
    return bindings && { span, scope: alias, bindings };
  }
  const own = given.map((argument) => ({ ...use, span: argument }));
  return {
    span,
    scope: alias,
    bindings: template ? new Map([...use.bindings, ...bindArguments(library, alias, own).bindings]) : use.bindings,
  };
}

/** `using size_type = typename base::size_type` works nothing out: it passes on what a hidden class declares. */
function bindingsOfPassedOn(
  library: Library,
  { parts }: WrittenName,
  member: Entity,
  use: TypeUse,
): Bindings | undefined {
  const { parent } = member;
  if (use.scope.name !== member.name || member.name === 'type' || !parent?.hidden) return undefined;
  if (parent.primary ?? parent.specializations ?? parent.declaration.template?.parameters.some(({ pack }) => pack))
    return undefined;
  const owner = classUseOf(library, { ...use, span: { start: use.span.start, end: (parts.at(-1)?.at ?? 0) - 1 } });
  return owner && [owner, ...ancestorsOf(library, owner)].find(({ entity }) => entity === parent)?.bindings;
}

/** The listed alias by which users name a hidden class that is no template. */
export function publicNameOf(library: Library, hidden: Entity): Entity | undefined {
  return hidden.kind === 'class' && !hidden.declaration.template
    ? publicNames(library, library.global).get(hidden)
    : undefined;
}

const publicNames = perEntity(new Map<Entity, Entity>(), (library) => {
  const names = new Map<Entity, Entity>();
  for (const alias of library.entities) {
    if (alias.kind !== 'alias' || alias.hidden || alias.parent?.kind !== 'namespace' || alias.declaration.template)
      continue;
    const target = classBehind(library, alias)?.entity;
    if (target?.hidden && !names.has(target)) names.set(target, alias);
  }
  return names;
});
