import type { Entity } from '../../../sema/library.ts';
import type { Frame, Need } from '../core/frame.ts';
import { bare, Holds, inner, isArithmetic, isOpen, isPointer, isReference, maskOf, type Term } from '../core/terms.ts';
import { maskOfValues, objectType, temporary, typeOfValue, valueOfType, type Value } from '../core/values.ts';
import { ancestryOf, isStatic } from '../types/classes.ts';
import { Deduction, Fit, loosened, worse } from '../types/matching.ts';
import { parametersOf } from '../types/templates.ts';
import { initialize, isResult, isSame } from './construction.ts';
import { followDefaultArguments, followFunction } from './functions.ts';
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

interface Candidate {
  entity: Entity;
  owner: Term | undefined;
  deduction: Deduction;
  patterns: Patterns;
  fit: Fit;
  /** How many arguments need a conversion. */
  conversions: number;
}

const MOST_OVERLOADS = 48;
const MOST_COMPARED = 3;

/** Follows a call into the library. Undefined when no overload takes the arguments. */
export function callOverloads(frame: Frame, call: Call): Value | undefined {
  if (!call.entities.length || !frame.analysis.enter()) return undefined;
  const result = resolveAndFollow(frame, call);
  frame.analysis.leave();
  return result;
}

function resolveAndFollow(frame: Frame, call: Call): Value | undefined {
  const { entities, values, at } = call;
  const mask = maskOfValues(values) | maskOf(call.given) | (call.owner?.mask ?? 0);
  const sized = entities.filter((entity) => takes(entity, values));
  const doubt = `which overload of ${entities[0]?.name ?? ''} is called depends on the arguments`;
  if (sized[0] && mask && frame.analysis.isExhausted)
    return frame.gap(mask, `${sized[0].name} lies deeper than the analysis goes`, at);
  if (sized.length > MOST_OVERLOADS) return frame.gap(mask, doubt, at);
  const viable = sized.flatMap((entity) => tryOverload(frame, entity, call) ?? []);
  const best = bestOf(
    call.converts ? viable.filter(({ conversions, fit }) => !conversions || fit === Fit.Yes) : viable,
  );
  const again = best.length === 1 && best[0]?.entity === frame.scope ? callAgain(frame, call) : undefined;
  if (again || best.length <= 1) return again ?? (best[0] && follow(frame, best[0], call));
  if (!mask) return frame.unknown();
  if (best.length > MOST_COMPARED) return frame.gap(mask, doubt, at);

  // What every one of them needs is needed, whichever is called.
  const outcomes = best.map((candidate) => {
    const trial = frame.muted();
    return { result: follow(trial, candidate, call), needs: trial.needs.list() };
  });
  const sets = outcomes.map(({ needs }) => new Set(needs.filter(({ unlisted }) => !unlisted).map(identityOf)));
  const isShared = (need: Need): boolean => sets.every((set) => set.has(identityOf(need)));
  const { result, needs } = outcomes[0]!;
  for (const need of needs)
    if (isShared(need) || need.term.action !== 'gap')
      frame.needs.add({ ...need, unlisted: need.unlisted || !isShared(need) });
  const differing = outcomes.flatMap((outcome) => outcome.needs.filter((need) => !need.unlisted && !isShared(need)));
  const agreed = outcomes.every((outcome) => outcome.result.type === result.type);
  frame.gap(agreed ? maskOf(differing.map(({ term }) => term)) : mask, doubt, at);
  return agreed ? result : frame.unknown(mask);
}

/** A function that calls itself on parts of its arguments asks of those all that it asks of the arguments. */
function callAgain(frame: Frame, { values, given, owner, at }: Call): Value | undefined {
  const { takes, declared } = frame.returns ?? {};
  if (given || owner !== frame.self || takes?.length !== values.length) return undefined;
  const isPart = ({ type }: Value, index: number): boolean =>
    isOpen(type) && type.kind === 'operation' && takes[index]!.mask !== 0 && type !== bare(takes[index]!);
  const fits = (value: Value, index: number): boolean => {
    const [to, from] = loosened(bare(takes[index]!), value.type);
    return isPart(value, index) || !to.mask || bare(to) === bare(from);
  };
  if (!values.every(fits) || frame.scope.declaration.parameters?.some(({ pack }) => pack)) return undefined;
  values.forEach((value, index) => {
    const target = takes[index]!;
    if (isPart(value, index)) frame.need('recurs', '', [value, temporary(bare(target))], at);
    initialize(frame, target, isPart(value, index) ? { ...value, type: bare(target) } : value, at);
    if (isPart(value, index) && isResult(value) && target.kind === 'lvalue-reference' && inner(target).kind !== 'const')
      frame.need('lvalue', '', [value], at);
  });
  return declared ? valueOfType(declared) : frame.unknown(frame.mask);
}

const identityOf = ({ term, condition }: Need): string => `${term.id} ${condition?.id ?? ''}`;

function takes(
  { kind, declaration: { parameters = [], templateArguments } }: Entity,
  values: readonly Value[],
): boolean {
  if (kind !== 'function' || templateArguments) return false;
  const variadic = parameters.some(({ pack }) => pack);
  if (values.length > parameters.length && !variadic) return false;
  return parameters.every((parameter, index) => index < values.length || parameter.default || parameter.pack);
}

function tryOverload(
  frame: Frame,
  entity: Entity,
  { owner: given, object, values, given: explicit = [] }: Call,
): Candidate | undefined {
  const owner = entity.friendOf ? values.find(({ type }) => type.entity === entity.friendOf)?.type : given;
  const constMember = isConstMember(frame, entity);
  if ((entity.friendOf && !owner) || (object?.constant && !constMember && !isStatic(entity))) return undefined;
  const patterns = patternsOf(frame, entity, owner);
  const parameters = parametersOf(entity);
  if (!patterns || (explicit.length > parameters.length && !parameters.some(({ pack }) => pack))) return undefined;
  const deduction = new Deduction(frame);
  if (object?.constant === constMember) deduction.detail++;
  const candidate: Candidate = { entity, owner, deduction, patterns, fit: Fit.Yes, conversions: 0 };
  for (const [index, value] of values.entries()) {
    const pattern = patterns.types[Math.min(index, patterns.types.length - 1)]!;
    const stated = bare(pattern).kind === 'hole' && bare(pattern).index < explicit.length;
    if (!stated) candidate.fit = worse(candidate.fit, fitOf(frame, candidate, pattern, value));
    if (candidate.fit === Fit.No) return undefined;
  }
  for (const [index, { pack }] of parameters.entries()) {
    if (index >= explicit.length) break;
    deduction.bound[index] = pack ? frame.terms.pack(explicit.slice(index)) : explicit[index];
    if (pack) break;
  }
  return candidate;
}

function fitOf(frame: Frame, candidate: Candidate, pattern: Term, value: Value): Fit {
  const { deduction } = candidate;
  const { terms } = frame;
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
        ? ancestryOf(frame, from).find(({ entity }) => (entity?.primary ?? entity) === to.entity)
        : undefined;
    return deduction.match(to, base ?? from);
  }
  if (isSame(wanted, value.type) && wanted.kind !== 'unknown') {
    deduction.detail += 3;
    return Fit.Yes;
  }
  if (wanted.kind === 'unknown' || value.type.kind === 'unknown') return Fit.Maybe;
  candidate.conversions++;
  return conversionFit(frame, wanted, value.type);
}

function conversionFit(frame: Frame, to: Term, from: Term): Fit {
  if (isArithmetic(to) && isArithmetic(from)) return Fit.Yes;
  if (isOpen(from) || isOpen(to)) return from.kind === 'parameter' ? Fit.Unlikely : Fit.Maybe;
  if (isPointer(to) !== isPointer(from) && to.kind !== 'outside' && from.kind !== 'outside') return Fit.Unlikely;
  if (to.kind !== 'class') return from.kind === 'class' ? Fit.Unlikely : Fit.Maybe;
  if (ancestryOf(frame, from).some((base) => isSame(base, to))) return Fit.Yes;
  return (from.flags | to.flags) & Holds.Vague ? Fit.Maybe : Fit.Unlikely;
}

/** The overloads that may be called: one, when the choice is sure. */
function bestOf(viable: Candidate[]): Candidate[] {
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

function follow(
  frame: Frame,
  { entity, owner, deduction, patterns }: Candidate,
  { values, at, converts }: Call,
): Value {
  for (const pair of deduction.equal) frame.needOfTypes('same', '', pair, at);
  const bound = Array.from({ length: patterns.holes }, (_, index) => deduction.bound[index]);
  const followed = followFunction(frame, entity, owner, bound, at);
  if (!followed) return frame.unknown(maskOfValues(values) | (owner?.mask ?? 0));
  values.forEach((value, index) => {
    const target = followed.parameters[index];
    const isUnified = target && deduction.equal.some(([kept, other]) => kept === bare(target) && other === value.type);
    if (converts && target && bare(target).kind === 'class' && !isSame(bare(target), value.type)) return;
    if (target) initialize(frame, target, isUnified ? { ...value, type: bare(target) } : value, at);
  });
  if (!converts) followDefaultArguments(frame, entity, owner, bound, followed.parameters.slice(values.length));
  return followed.result;
}
