import type { Entity } from '../library.ts';
import { enclosingScope } from '../lookup/template-parameters.ts';
import { Context } from './context.ts';
import { writtenPattern } from './specializations.ts';
import { contextInside, parametersOf, renameParameters } from './templates.ts';
import type { Term, Terms } from './terms.ts';

/** Gives a term for each parameter of a template. */
export type Declare = (entity: Entity) => Term[];

/** Each parameter stands for itself, and is numbered after those of the templates around. */
export function ownParameters(terms: Terms, entity: Entity): Term[] {
  let first = 0;
  for (let at = enclosingScope(entity); at && at.kind !== 'namespace'; at = enclosingScope(at))
    first += parametersOf(at).length;
  return parametersOf(entity).map(({ kind, pack }, index) => {
    const term = terms.parameter(first + index, kind, pack);
    return pack ? terms.pack([term]) : term;
  });
}

/** A class as its own members see it; undefined for any other scope. */
export function ownType(context: Context, scope: Entity | undefined, declare?: Declare): Term | undefined {
  if (scope?.kind === 'enum') return ownType(context, scope.parent, declare);
  if (scope?.kind !== 'class') return undefined;
  const { terms, evaluator } = context;
  const make = (): Term => {
    const owner = ownType(context, scope.parent, declare);
    return definedType(context, scope, owner, declare?.(scope) ?? ownParameters(terms, scope));
  };
  return declare ? make() : evaluator.fact(terms.key('own', scope, undefined), make);
}

/** This very definition of a class, with `bound` for its parameters. */
export function definedType(context: Context, entity: Entity, owner: Term | undefined, bound: Term[]): Term {
  const written = entity.declaration.templateArguments
    ? writtenPattern(contextInside(context, entity, owner, bound), entity, owner)
    : bound.flatMap((term) => (term.kind === 'pack' ? term.parts : term));
  return context.terms.classOf(entity, bound, owner, entity.declaration.template ? written : undefined);
}

/** The context in which the code of an entity is read, when nothing uses it. */
export function contextOf<C extends Context>(outer: C, scope: Entity, declare?: Declare): C {
  if (scope.kind === 'class') return contextInside(outer, scope, ownType(outer, scope, declare));
  const bound = declare?.(scope) ?? ownParameters(outer.terms, scope);
  const context = contextInside(outer, scope, ownType(outer, enclosingScope(scope), declare), bound);
  if (scope.declaration.outerTemplates) renameParameters(context, scope.declaration, bound);
  return context;
}
