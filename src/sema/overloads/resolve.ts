import type { Entity } from '../library.ts';
import { ancestryOf, isStatic } from '../types/classes.ts';
import type { Context } from '../types/context.ts';
import { Deduction, Fit, loosened, worse } from '../types/matching.ts';
import { parametersOf } from '../types/templates.ts';
import { bare, Holds, inner, isArithmetic, isOpen, isPointer, isReference, isSame, type Term } from '../types/terms.ts';
import { isResult, objectType, typeOfValue, type Value } from '../types/values.ts';
import { isConstMember, patternsOf, type Patterns } from './signatures.ts';

export interface Call {
  entities: readonly Entity[];
  owner?: Term;
  object?: Value;
  given?: readonly Term[];
  values: readonly Value[];
  at: number;
  /** The call is itself a conversion, so its argument takes no second one. */
  converts?: boolean;
}

export interface Candidate {
  entity: Entity;
  owner: Term | undefined;
  deduction: Deduction;
  patterns: Patterns;
  fit: Fit;
  /** How many arguments need a conversion. */
  conversions: number;
}

export function takes(
  { kind, declaration: { parameters = [], templateArguments } }: Entity,
  values: readonly Value[],
): boolean {
  if (kind !== 'function' || templateArguments) return false;
  const variadic = parameters.some(({ pack }) => pack);
  if (values.length > parameters.length && !variadic) return false;
  return parameters.every((parameter, index) => index < values.length || parameter.default || parameter.pack);
}

export function tryOverload(
  context: Context,
  entity: Entity,
  { owner: given, object, values, given: explicit = [] }: Call,
): Candidate | undefined {
  const owner = entity.friendOf ? values.find(({ type }) => type.entity === entity.friendOf)?.type : given;
  const constMember = isConstMember(context, entity);
  if ((entity.friendOf && !owner) || (object?.constant && !constMember && !isStatic(entity))) return undefined;
  const patterns = patternsOf(context, entity, owner);
  const parameters = parametersOf(entity);
  if (!patterns || (explicit.length > parameters.length && !parameters.some(({ pack }) => pack))) return undefined;
  const deduction = new Deduction(context);
  if (object?.constant === constMember) deduction.detail++;
  const candidate: Candidate = { entity, owner, deduction, patterns, fit: Fit.Yes, conversions: 0 };
  for (const [index, value] of values.entries()) {
    const pattern = patterns.types[Math.min(index, patterns.types.length - 1)]!;
    const stated = bare(pattern).kind === 'hole' && bare(pattern).index < explicit.length;
    if (!stated) candidate.fit = worse(candidate.fit, fitOf(context, candidate, pattern, value));
    if (candidate.fit === Fit.No) return undefined;
  }
  for (const [index, { pack }] of parameters.entries()) {
    if (index >= explicit.length) break;
    deduction.bound[index] = pack ? context.terms.pack(explicit.slice(index)) : explicit[index];
    if (pack) break;
  }
  return candidate;
}

function fitOf(context: Context, candidate: Candidate, pattern: Term, value: Value): Fit {
  const { deduction } = candidate;
  const { terms } = context;
  const wanted = bare(pattern);
  const referred = isReference(pattern) ? inner(pattern) : undefined;
  if (pattern.kind === 'rvalue-reference' && referred?.kind === 'hole')
    return deduction.match(
      referred,
      value.category === 'lvalue' ? typeOfValue(terms, value) : objectType(terms, value),
    );
  const known = value.type.kind !== 'unknown' && !isResult(value);
  if (referred && referred.kind !== 'const' && known) {
    const isLvalue = value.category === 'lvalue';
    if (pattern.kind === 'lvalue-reference' ? !isLvalue : isLvalue && isSame(wanted, value.type)) return Fit.No;
    if (value.constant && wanted.kind !== 'hole') return Fit.No;
    if (!value.constant) deduction.detail++;
  }
  if (wanted.kind === 'hole') {
    const decayed = value.type.kind === 'array' && !referred ? terms.wrap('pointer', inner(value.type)) : value.type;
    return deduction.match(wanted, referred === wanted ? objectType(terms, value) : decayed);
  }
  if (wanted.flags & Holds.Hole) {
    const [to, from] = loosened(wanted, value.type);
    if (to !== wanted) deduction.detail += 2;
    const base =
      to.kind === 'class'
        ? ancestryOf(context, from).find(({ entity }) => (entity?.primary ?? entity) === to.entity)
        : undefined;
    return deduction.match(to, base ?? from);
  }
  if (isSame(wanted, value.type) && wanted.kind !== 'unknown') {
    deduction.detail += 3;
    return Fit.Yes;
  }
  if (wanted.kind === 'unknown' || value.type.kind === 'unknown') return Fit.Maybe;
  candidate.conversions++;
  return conversionFit(context, wanted, value.type);
}

function conversionFit(context: Context, to: Term, from: Term): Fit {
  if (isArithmetic(to) && isArithmetic(from)) return Fit.Yes;
  if (isOpen(from) || isOpen(to)) return from.kind === 'parameter' ? Fit.Unlikely : Fit.Maybe;
  if (isPointer(to) !== isPointer(from) && to.kind !== 'outside' && from.kind !== 'outside') return Fit.Unlikely;
  if (to.kind !== 'class') return from.kind === 'class' ? Fit.Unlikely : Fit.Maybe;
  if (ancestryOf(context, from).some((base) => isSame(base, to))) return Fit.Yes;
  return (from.flags | to.flags) & Holds.Vague ? Fit.Maybe : Fit.Unlikely;
}

/** The overloads that may be called: one, when the choice is sure. */
export function bestOf(viable: Candidate[]): Candidate[] {
  const likely = viable.filter(({ fit }) => fit >= Fit.Maybe);
  // A deduction that fails for a type of the user's own leaves the call to argument lookup; a conversion does not.
  if (!likely.length) return viable.filter(({ conversions, deduction }) => conversions || deduction.equal.length);
  const isSure = ({ fit, patterns, deduction }: Candidate): boolean =>
    !patterns.constrained && (fit === Fit.Yes || deduction.equal.length > 0);
  const beats = (one: Candidate, other: Candidate): boolean =>
    one.conversions !== other.conversions
      ? one.conversions < other.conversions
      : one.deduction.detail > other.deduction.detail && (other.fit === Fit.Yes || other.deduction.equal.length > 0);
  return likely.filter((other) => !likely.some((one) => isSure(one) && beats(one, other)));
}
