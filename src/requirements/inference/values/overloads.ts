import { resolveOverloads, takes, type Call, type Candidate } from '../../../sema/overloads/resolve.ts';
import { loosened } from '../../../sema/types/matching.ts';
import { bare, Holds, inner, isOpen, isSame, maskOf } from '../../../sema/types/terms.ts';
import { isResult, maskOfValues, temporary, valueOfType, type Value } from '../../../sema/types/values.ts';
import type { Frame, Need } from '../core/frame.ts';
import { initialize } from './construction.ts';
import { followDefaultArguments, followFunction } from './functions.ts';

type PlacedCall = Call & { at: number };

const MOST_OVERLOADS = 48;
const MOST_COMPARED = 3;

/** Follows a call into the library. Undefined when no overload takes the arguments. */
export function callOverloads(frame: Frame, call: PlacedCall): Value | undefined {
  if (!call.entities.length || !frame.analysis.enter()) return undefined;
  const result = resolveAndFollow(frame, call);
  frame.analysis.leave();
  return result;
}

function resolveAndFollow(frame: Frame, call: PlacedCall): Value | undefined {
  const { entities, values, at } = call;
  const mask = maskOfValues(values) | maskOf(call.given) | (call.owner?.mask ?? 0);
  const sized = entities.filter((entity) => takes(frame, entity, call));
  const doubt = `which overload of ${entities[0]?.name ?? ''} is called depends on the arguments`;
  if (sized[0] && mask && !frame.analysis.hasDepth())
    return frame.gap(mask, `${sized[0].name} lies deeper than the analysis goes`, at);
  if (sized.length > MOST_OVERLOADS) return frame.gap(mask, doubt, at);
  const best = resolveOverloads(frame, { ...call, entities: sized });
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
function callAgain(frame: Frame, { values, given, owner, at }: PlacedCall): Value | undefined {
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

function follow(
  frame: Frame,
  { entity, owner, deduction, patterns }: Candidate,
  { values, at, converts }: PlacedCall,
): Value {
  for (const pair of deduction.equal) frame.needOfTypes('same', '', pair, at);
  const bound = Array.from({ length: patterns.holes }, (_, index) => deduction.bound[index]);
  const followed = followFunction(frame, entity, owner, bound, at);
  if (!followed) return frame.unknown(maskOfValues(values) | (owner?.mask ?? 0));
  values.forEach((value, index) => {
    const target = followed.parameters[index];
    // Deduction makes the types one, and allows no conversion between them.
    const pattern = patterns.types[index];
    const isUnified =
      target &&
      pattern &&
      pattern.flags & Holds.Hole &&
      deduction.equal.some(([, other]) => other.mask & value.type.mask);
    if (converts && target && bare(target).kind === 'class' && !isSame(bare(target), value.type)) return;
    if (target) initialize(frame, target, isUnified ? { ...value, type: bare(target) } : value, at);
  });
  if (!converts) followDefaultArguments(frame, entity, owner, bound, followed.parameters.slice(values.length));
  return followed.result;
}
