import type { Span } from '../../cpp/unit.ts';
import type { Entity } from '../library.ts';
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
  /** Set when a specialization was passed over only because a type of the user's own would not match it. */
  unlessSpecialized?: Entity;
}

const MOST_SPECIALIZATIONS = 64;

/** Undefined when the library does not define it, or when the choice among specializations is not sure. */
export function openClass(context: Context, type: Term): OpenedClass | undefined {
  const { entity } = type;
  if (entity?.kind !== 'class') return undefined;
  return context.evaluator.fact(type, () => {
    const chosen = choose(context, entity, type);
    if (!chosen?.entity.declaration.members) return undefined;
    const names = new Names(type.outer && openClass(context, type.outer)?.names);
    bindParameters(names, chosen.entity.declaration.template, chosen.bound);
    return { ...chosen, names };
  });
}

/** The arguments with which a template names itself from inside. A term with `given` is this very definition. */
function choose(context: Context, primary: Entity, type: Term): Omit<OpenedClass, 'names'> | undefined {
  const { terms } = context;
  if (type.given) return { entity: primary, bound: [...type.parts] };
  const general = { entity: primary, bound: spread(terms, primary.declaration.template, type.parts) };
  const candidates = primary.specializations?.filter(({ kind }) => kind === 'class') ?? [];
  if (candidates.length > MOST_SPECIALIZATIONS && type.parts.some((part) => bare(part).kind !== 'parameter'))
    return undefined;
  let best: { entity: Entity; deduction: Deduction } | undefined;
  let [doubtful, passedOver] = [false, false];
  for (const entity of candidates) {
    const deduction = new Deduction(context);
    const patterns = patternOf(context, entity, type.outer);
    let fit = patterns ? deduction.matchAll(patterns, type.parts) : Fit.Maybe;
    const { template } = entity.declaration;
    if (template?.requires || template?.parameters.some(({ constraint }) => constraint)) fit = worse(fit, Fit.Maybe);
    if (fit === Fit.Maybe) doubtful = true;
    else if (fit === Fit.Unlikely) passedOver = true;
    else if (fit === Fit.Yes && deduction.detail > (best?.deduction.detail ?? -1)) best = { entity, deduction };
  }
  if (doubtful) return undefined;
  const unlessSpecialized = passedOver ? primary : undefined;
  if (!best) return { ...general, unlessSpecialized };
  const { entity, deduction } = best;
  const bound = parametersOf(entity).map((_, index) => deduction.bound[index] ?? terms.unknown(maskOf(type.parts)));
  return { entity, bound, unlessSpecialized };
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
function isTest({ unit, names }: Context, { start, end }: Span, terms: Term[]): boolean {
  const words = unit.tokens.text.slice(start, end);
  const namesHole = words.some((word) => {
    const binding = names.get(word);
    return binding?.is === 'type' && binding.type.flags & Holds.Hole;
  });
  return (
    namesHole && (words.some((word) => word.includes('able_if')) || !terms.some(({ flags }) => flags & Holds.Hole))
  );
}

/** The arguments after a specialization's name. */
export function writtenPattern(head: Context, entity: Entity, owner: Term | undefined): Term[] {
  const outside = Object.assign(head.fork(), { scope: entity.parent ?? entity });
  const written = (entity.declaration.templateArguments ?? []).map((span) => head.evaluator.argumentAt(span));
  const given = written.flatMap((argument) => {
    const terms = argumentsOf(outside, [argument]);
    return argument && isTest(head, argument, terms) ? head.terms.unknown() : terms;
  });
  return entity.primary ? withDefaults(outside, entity.primary, owner, given, entity.declaration.at) : given;
}
