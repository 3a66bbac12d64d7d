import type { Declaration, TemplateHead } from '../../cpp/syntax.ts';
import type { Entity } from '../library.ts';
import { defaultArgument, headOf } from '../lookup/types.ts';
import { Context, type Names } from './context.ts';
import { likeliestDefinition, openClass } from './specializations.ts';
import { maskOf, type Term, type Terms } from './terms.ts';
import { argumentsOf, declaredType, typeAt } from './types.ts';

export const parametersOf = (entity: Entity): TemplateHead['parameters'] =>
  entity.declaration.template?.parameters ?? [];

/** One term for each parameter, from a flat list of arguments. */
export function spread(terms: Terms, head: TemplateHead | undefined, given: readonly Term[]): Term[] {
  return (head?.parameters ?? []).map(({ pack }, index) =>
    pack ? terms.pack(given.slice(index)) : (given[index] ?? terms.unknown()),
  );
}

export function bindParameters(
  names: Names,
  head: TemplateHead | undefined,
  bound: readonly (Term | undefined)[],
): void {
  head?.parameters.forEach(({ name }, index) => {
    const type = bound[index];
    if (type) names.set(name, { is: 'type', type });
  });
}

/** A context inside an entity, which is a member of `owner`, with its own template parameters bound. */
export function contextInside<C extends Context>(
  outer: C,
  entity: Entity,
  owner: Term | undefined,
  bound: readonly Term[] = [],
): C {
  const context = outer.at(entity, owner && likeliestDefinition(outer, owner)?.names);
  context.self = owner;
  context.mask = (owner?.mask ?? 0) | maskOf(bound);
  bindParameters(context.names, entity.declaration.template, bound);
  return context;
}

/** The arguments, with the defaults of those that were left out. */
export function withDefaults(
  context: Context,
  entity: Entity,
  owner: Term | undefined,
  given: Term[],
  at: number,
): Term[] {
  const parameters = parametersOf(entity);
  if (given.length >= parameters.length || parameters[given.length]?.pack) return given;
  const start = (): Context => contextInside(context, entity, owner, given);
  const all = context.substitute(context.terms.key('defaults', entity, owner, given), at, start, (head) => {
    head.scope = headOf(head.library, entity);
    const all = [...given];
    for (let index = all.length; index < parameters.length && !parameters[index]?.pack; index++) {
      const span = defaultArgument(entity, index);
      all.push(argumentsOf(head.fork(), [span && head.evaluator.argumentAt(span)])[0] ?? head.terms.unknown());
      // The declaration that gives the defaults may name the parameters in its own way.
      for (const { template } of entity.declarations) bindParameters(head.names, template, all);
    }
    return all;
  });
  return all ?? [...given, ...parameters.slice(given.length).map(() => context.terms.unknown(maskOf(given)))];
}

/** A template without arguments stays as it is: the argument of a template template parameter. */
export function classTerm(
  context: Context,
  entity: Entity,
  owner: Term | undefined,
  given: Term[] | undefined,
  at: number,
): Term {
  if (!given && entity.declaration.template?.parameters.length) return context.terms.template(entity, owner);
  return context.terms.classOf(entity, given ? withDefaults(context, entity, owner, given, at) : [], owner);
}

export function aliasTarget(
  context: Context,
  entity: Entity,
  owner: Term | undefined,
  given: Term[] | undefined,
  at: number,
): Term {
  const { declaration } = entity;
  if (declaration.template && !given) return context.terms.template(entity, owner);
  const bound = spread(
    context.terms,
    declaration.template,
    given ? withDefaults(context, entity, owner, given, at) : [],
  );
  const key = context.terms.key('alias', entity, owner, bound);
  const start = (): Context => contextInside(context, entity, owner, bound);
  const target = context.substitute(key, at, start, (inside) => {
    if (declaration.template) inside.onArguments?.(declaration, bound);
    return declaration.value ? typeAt(inside, declaration.value) : declaredType(inside, declaration);
  });
  return target ?? context.terms.unknown(key.mask);
}

/** A definition outside its class may name all the template parameters anew. */
export function renameParameters(context: Context, declaration: Declaration, bound: Term[]): void {
  const heads = [...(declaration.outerTemplates ?? [])];
  for (let owner = context.self; owner && heads.length; owner = owner.outer) {
    const opened = openClass(context, owner);
    if (opened?.entity.declaration.template) bindParameters(context.names, heads.pop(), opened.bound);
  }
  bindParameters(context.names, declaration.template, bound);
}
