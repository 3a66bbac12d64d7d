import { templateOf, type Entity } from '../library.ts';
import { ancestryOf, isStatic } from '../types/classes.ts';
import type { Context } from '../types/context.ts';
import { Deduction, Fit, loosened, worse } from '../types/matching.ts';
import { ownType } from '../types/scopes.ts';
import { parametersOf } from '../types/templates.ts';
import {
  bare,
  decayed,
  Holds,
  inner,
  isArithmetic,
  isConstant,
  isOpaque,
  isReference,
  isSame,
  type Term,
} from '../types/terms.ts';
import { isResult, objectType, typeOfValue, type Value } from '../types/values.ts';
import { baseNamed, conversionOf, hasUnknownBase } from './conversions.ts';
import {
  hasObjectParameter,
  isConstMember,
  isVariadic,
  passedParameters,
  patternsOf,
  type Patterns,
} from './signatures.ts';

export interface Call {
  entities: readonly Entity[];
  owner?: Term;
  object?: Value;
  given?: readonly Term[];
  values: readonly Value[];
  /** A pack is expanded after `values`, so there may be any number more. */
  open?: boolean;
  /** The call is itself a conversion, so its argument takes no second one. */
  converts?: boolean;
  /** The values stand for a parameter list, so each must be of its parameter's very type, as when a function's address is taken. */
  exact?: boolean;
}

/** `named`: the parameter names the argument's own type or a base of it. `open`: it is generic, or too little is known. */
export type Match = 'named' | 'open' | 'converted';

export interface Candidate {
  entity: Entity;
  owner: Term | undefined;
  deduction: Deduction;
  patterns: Patterns;
  fit: Fit;
  /** For each argument. */
  matches: Match[];
  /** How many arguments need a conversion. */
  conversions: number;
}

/** The overloads that may be called: one, when the choice is sure. */
export function resolveOverloads(context: Context, call: Call): Candidate[] {
  const viable: Candidate[] = [];
  for (const entity of call.entities) {
    const candidate = takes(context, entity, call) ? tryOverload(context, entity, call) : undefined;
    if (candidate && !(call.converts && candidate.conversions && candidate.fit !== Fit.Yes)) viable.push(candidate);
  }
  return call.exact ? closestOf(viable) : bestOf(viable, context.evaluator.passesOver);
}

/** Whether the number of arguments is right. Any declaration of a function may give the defaults. */
export function takes({ unit }: Context, entity: Entity, { values, open, exact }: Call): boolean {
  if (entity.kind !== 'function' || entity.declaration.templateArguments) return false;
  const parameters = passedParameters(unit, entity);
  const next = parameters[values.length];
  if (!next) return values.length === parameters.length || parameters.some((one) => isVariadic(unit, one));
  if (exact) return false;
  if (open || isVariadic(unit, next)) return true;
  return entity.declarations.some((one) => one.parameters?.at(values.length - parameters.length)?.default);
}

/** The class in whose terms a member or a hidden friend is declared, among those that the call brings in. */
function ownerOf(context: Context, { friendOf, parent }: Entity, { owner, values }: Call): Term | undefined {
  const home = friendOf ?? parent;
  if (home?.kind !== 'class') return undefined;
  const isHome = (type: Term | undefined): boolean => !!type?.entity && templateOf(type.entity) === templateOf(home);
  if (!friendOf && isHome(owner)) return owner;
  for (const type of friendOf ? values.map((value) => value.type) : owner ? [owner] : []) {
    const found = isHome(type.outer) ? type.outer : ancestryOf(context, type).find(isHome);
    if (found) return found;
  }
  return friendOf && context.evaluator.passesOver ? undefined : ownType(context, home);
}

function tryOverload(context: Context, entity: Entity, call: Call): Candidate | undefined {
  const { object, values, given: explicit = [] } = call;
  const constMember = isConstMember(context, entity);
  if (object?.constant && !constMember && !isStatic(entity) && !hasObjectParameter(context.unit, entity))
    return undefined;
  const parameters = parametersOf(entity);
  if (explicit.length > parameters.length && !parameters.some(({ pack }) => pack)) return undefined;
  if (explicit.some((argument, index) => isOfOtherKind(argument, parameters[index]?.kind))) return undefined;
  const owner = ownerOf(context, entity, call);
  const patterns = entity.friendOf && !owner ? undefined : patternsOf(context, entity, owner);
  if (!patterns) return undefined;
  const deduction = new Deduction(context);
  if (object?.constant === constMember) deduction.detail++;
  const candidate: Candidate = { entity, owner, deduction, patterns, fit: Fit.Yes, matches: [], conversions: 0 };
  for (const [index, value] of values.entries()) {
    const pattern = patterns.types[Math.min(index, patterns.types.length - 1)]!;
    const stated = bare(pattern).kind === 'hole' && bare(pattern).index < explicit.length;
    if (call.exact)
      candidate.fit = worse(
        candidate.fit,
        deduction.match(withoutConst(pattern), withoutConst(typeOfValue(context.terms, value))),
      );
    else if (!stated) candidate.fit = worse(candidate.fit, fitOf(context, candidate, pattern, value));
    if (candidate.fit === Fit.No) return undefined;
    candidate.matches[index] ??= 'open';
  }
  for (const [index, { pack }] of parameters.entries()) {
    if (index >= explicit.length) break;
    deduction.bound[index] = pack ? context.terms.pack(explicit.slice(index)) : explicit[index];
    if (pack) break;
  }
  return candidate;
}

/** A number for a type, or a type for a constant. An outside name may be either. */
function isOfOtherKind(argument: Term, wanted: string | undefined): boolean {
  const { kind, name } = argument;
  if (wanted === 'value')
    return kind === 'class' || isArithmetic(argument) || (kind === 'parameter' && name === 'type');
  return wanted === 'type' && isConstant(argument) && /^(-?\d|(true|false|value)$|sizeof\b)/.test(name);
}

function fitOf(context: Context, candidate: Candidate, pattern: Term, value: Value): Fit {
  const { deduction, matches } = candidate;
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
    const passed = referred ? value.type : decayed(terms, value.type);
    return deduction.match(wanted, referred === wanted ? objectType(terms, value) : passed);
  }
  if (wanted.flags & Holds.Hole) {
    const [to, from] = loosened(wanted, value.type);
    if (to !== wanted) deduction.detail += 2;
    const base = to.kind === 'class' ? baseNamed(context, from, to) : undefined;
    if (base) matches.push('named');
    // An outside name may be an alias, and a base that is not known may be the class that is wanted.
    const isHidden =
      to.kind === 'outside'
        ? from.kind === 'outside' && from.name !== to.name && !isArithmetic(from)
        : to.kind === 'class' && !base && hasUnknownBase(context, from);
    return deduction.match(to, isHidden ? terms.unknown(from.mask) : (base ?? from));
  }
  if (isSame(wanted, value.type) && wanted.kind !== 'unknown') {
    deduction.detail += 3;
    if (!isOpaque(wanted)) matches.push('named');
    return Fit.Yes;
  }
  if (wanted.kind === 'unknown' || value.type.kind === 'unknown') return Fit.Maybe;
  candidate.conversions++;
  const { fit, match } = conversionOf(context, wanted, value.type);
  matches.push(match);
  return fit;
}

const withoutConst = (type: Term): Term => (type.kind === 'const' ? inner(type) : type);

/** Constraints rule out none here: the parameter list names a function, whether or not it could be called. */
function closestOf(viable: Candidate[]): Candidate[] {
  const beats = (one: Candidate, other: Candidate): boolean =>
    (one.fit - other.fit || one.deduction.detail - other.deduction.detail) > 0;
  return viable.filter((other) => !viable.some((one) => beats(one, other)));
}

function bestOf(viable: Candidate[], passesOver: Fit): Candidate[] {
  if (viable.length === 1 && viable[0]!.fit > passesOver) return viable;
  const likely = viable.filter(({ fit }) => fit > passesOver);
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
