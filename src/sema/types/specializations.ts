import type { Span } from '../../cpp/unit.ts';
import type { Entity } from '../library.ts';
import { headOf } from '../lookup/types.ts';
import { Names, type Context } from './context.ts';
import { Deduction, Fit, worse } from './matching.ts';
import { bindParameters, contextInside, parametersOf, spread, withDefaults } from './templates.ts';
import { bare, Holds, maskOf, type Term } from './terms.ts';
import { argumentsOf } from './types.ts';

/** The definition that a class type stands for. */
export interface OpenedClass {
  entity: Entity;
  bound: Term[];
  names: Names;
  /** How well the likeliest of the other definitions fits. */
  rival: Fit;
}

const MOST_SPECIALIZATIONS = 64;

/** Undefined when the library does not define it, or when the choice among specializations is not sure enough. */
export function openClass(context: Context, type: Term): OpenedClass | undefined {
  const opened = likeliestDefinition(context, type);
  return opened?.entity.declaration.members && opened.rival <= context.evaluator.passesOver ? opened : undefined;
}

export function likeliestDefinition(context: Context, type: Term): OpenedClass | undefined {
  const { entity } = type;
  if (entity?.kind !== 'class') return undefined;
  return context.evaluator.fact(type, () => {
    const { entity: chosen, bound, rival } = choose(context, entity, type);
    const names = new Names(type.outer && likeliestDefinition(context, type.outer)?.names);
    bindParameters(names, chosen.declaration.template, bound);
    return { entity: chosen, bound, rival, names };
  });
}

/** The template, when a specialization of it was passed over only because a type of the user's own would not match. */
export function passedOver(context: Context, type: Term): Entity | undefined {
  return openClass(context, type)?.rival === Fit.Unlikely ? type.entity : undefined;
}

/** A term with `given` is how a template names itself from inside, so it is this very definition. */
function choose(context: Context, primary: Entity, type: Term): Omit<OpenedClass, 'names'> {
  const { terms } = context;
  if (type.given) return { entity: primary, bound: [...type.parts], rival: Fit.No };
  const general = (rival: Fit): Omit<OpenedClass, 'names'> => ({
    entity: primary,
    bound: spread(terms, primary.declaration.template, type.parts),
    rival,
  });
  if (!primary.specializations) return general(Fit.No);
  const candidates = classSpecializations(primary);
  if (candidates.length && type.name === 'template') return general(Fit.Maybe);
  if (candidates.length > MOST_SPECIALIZATIONS && type.parts.some((part) => bare(part).kind !== 'parameter'))
    return general(Fit.Maybe);
  const isOnlyDefinition = candidates.length === 1 && !primary.declaration.members;
  let best: { entity: Entity; deduction: Deduction } | undefined;
  let rival: Fit = Fit.No;
  for (const entity of candidates) {
    const deduction = new Deduction(context);
    const patterns = patternOf(context, entity, type.outer);
    let fit = patterns ? deduction.matchAll(patterns, type.parts) : Fit.Maybe;
    const { template } = entity.declaration;
    if (template?.requires || template?.parameters.some(({ constraint }) => constraint)) fit = worse(fit, Fit.Maybe);
    if (fit !== Fit.Yes && isOnlyDefinition) [best, rival] = [{ entity, deduction }, Fit.Maybe];
    else if (fit !== Fit.Yes) rival = fit > rival ? fit : rival;
    else if (deduction.detail > (best?.deduction.detail ?? -1)) best = { entity, deduction };
    if (rival > context.evaluator.passesOver) break;
  }
  if (!best) return general(rival);
  const { entity, deduction } = best;
  const bound = parametersOf(entity).map((_, index) => deduction.bound[index] ?? terms.unknown(maskOf(type.parts)));
  return { entity, bound, rival };
}

/** Without the deduction guides. */
export function classSpecializations({ specializations = [] }: Entity): Entity[] {
  return specializations.filter(({ kind }) => kind === 'class');
}

export function holesFor(context: Context, entity: Entity): Term[] {
  const { terms } = context;
  return parametersOf(entity).map(({ pack }, index) =>
    pack ? terms.pack([terms.hole(index, true)]) : terms.hole(index, false),
  );
}

export function patternOf(context: Context, entity: Entity, owner: Term | undefined): Term[] | undefined {
  return context.evaluator.fact(context.terms.key('pattern', entity, owner), () =>
    writtenPattern(contextInside(context, entity, owner, holesFor(context, entity)), entity, owner),
  );
}

/** `void_t<typename T::x>` and `enable_if_t<…>` name a parameter without deducing it: they test it. */
function isTest(head: Context, span: Span, terms: Term[]): boolean {
  if (!head.namesHole(span)) return false;
  const words = head.unit.tokens.text.slice(span.start, span.end);
  return words.some((word) => word.includes('able_if')) || !terms.some(({ flags }) => flags & Holds.Hole);
}

/** The arguments after a specialization's name. */
export function writtenPattern(head: Context, entity: Entity, owner: Term | undefined): Term[] {
  const outside = Object.assign(head.fork(), { scope: headOf(head.library, entity) });
  const written = (entity.declaration.templateArguments ?? []).map((span) => head.evaluator.argumentAt(span));
  const given = written.flatMap((argument) => {
    const terms = argumentsOf(outside, [argument]);
    return argument && isTest(head, argument, terms) ? head.terms.unknown() : terms;
  });
  return entity.primary ? withDefaults(outside, entity.primary, owner, given, entity.declaration.at) : given;
}
