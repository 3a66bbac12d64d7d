import type { TemplateHead } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';
import { defaultArgument } from '../../../sema/lookup/types.ts';
import { use } from '../core/analysis.ts';
import type { Frame, Names } from '../core/frame.ts';
import { maskOf, type Term, type Terms } from '../core/terms.ts';
import { requireHead } from '../values/constraints.ts';
import { openClass } from './specializations.ts';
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

/** A frame inside an entity, which is a member of `owner`, with its own template parameters bound. */
export function frameInside(outer: Frame, entity: Entity, owner: Term | undefined, bound: readonly Term[] = []): Frame {
  const frame = outer.analysis.frameAt(entity, owner && openClass(outer, owner)?.names);
  frame.self = owner;
  frame.mask = (owner?.mask ?? 0) | maskOf(bound);
  bindParameters(frame.names, entity.declaration.template, bound);
  return frame;
}

/** The arguments, with the defaults of those that were left out. */
export function withDefaults(frame: Frame, entity: Entity, owner: Term | undefined, given: Term[], at: number): Term[] {
  const parameters = parametersOf(entity);
  if (given.length >= parameters.length || parameters[given.length]?.pack) return given;
  const summary = frame.analysis.summarize(
    frame.terms.key('defaults', entity, owner, given),
    () => frameInside(frame, entity, owner, given),
    (head) => {
      head.scope = entity.parent ?? entity;
      const all = [...given];
      for (let index = all.length; index < parameters.length && !parameters[index]?.pack; index++) {
        const span = defaultArgument(entity, index);
        all.push(argumentsOf(head, [span && head.analysis.argumentAt(span)])[0] ?? head.terms.unknown());
        // The declaration that gives the defaults may name the parameters in its own way.
        for (const { template } of entity.declarations) bindParameters(head.names, template, all);
      }
      return all;
    },
  );
  const mask = maskOf(given);
  const unknown = parameters.slice(given.length).map(() => frame.terms.unknown(mask));
  return use(frame, summary, { entity, mask, at }) ?? [...given, ...unknown];
}

/** A template without arguments stays as it is: the argument of a template template parameter. */
export function classTerm(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  given: Term[] | undefined,
  at: number,
): Term {
  if (!given && entity.declaration.template?.parameters.length) return frame.terms.template(entity, owner);
  return frame.terms.classOf(entity, given ? withDefaults(frame, entity, owner, given, at) : [], owner);
}

export function aliasTarget(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  given: Term[] | undefined,
  at: number,
): Term {
  const { declaration } = entity;
  if (declaration.template && !given) return frame.terms.template(entity, owner);
  const bound = spread(frame.terms, declaration.template, given ? withDefaults(frame, entity, owner, given, at) : []);
  const summary = frame.analysis.summarize(
    frame.terms.key('alias', entity, owner, bound),
    () => frameInside(frame, entity, owner, bound),
    (inside) => {
      if (declaration.template) requireHead(inside, declaration, bound);
      return declaration.value ? typeAt(inside, declaration.value) : declaredType(inside, declaration);
    },
  );
  const mask = (owner?.mask ?? 0) | maskOf(bound);
  return use(frame, summary, originOf(frame, entity, owner, mask, at)) ?? frame.terms.unknown(mask);
}

/** Says through what a need arises, when a member or a free template is used. */
export function originOf(
  frame: Frame,
  entity: Entity,
  owner: Term | undefined,
  mask: number,
  at: number,
): Parameters<typeof use>[2] {
  const own = owner !== undefined && owner === frame.self;
  const unlessSpecialized = owner && !own ? openClass(frame, owner)?.unlessSpecialized : undefined;
  return { entity: entity.kind === 'function' ? entity : (owner?.entity ?? entity), mask, at, own, unlessSpecialized };
}
