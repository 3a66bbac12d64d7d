// The conditions of `if constexpr`, as conjunctions that never hold a condition together with its opposite.
import { bracketsOf } from '../../../cpp/parser/brackets.ts';
import type { Span } from '../../../cpp/unit.ts';
import { conjunct, negated, phraseOf } from '../../../sema/types/phrases.ts';
import { Holds, SLOT, type Term } from '../../../sema/types/terms.ts';
import type { Frame, Need } from './frame.ts';

const AND = `${SLOT} && ${SLOT}`;
const SAME = new RegExp(`^(!?)(?:\\w+::)*(?:is_same(?:_v)?|same_as)<${SLOT}, (${SLOT}|\\w+)>(?:::value)?$`);

const conjunctsOf = (condition: Term): Term[] =>
  condition.name === AND ? condition.parts.flatMap(conjunctsOf) : [condition];

/** Undefined when it depends on the user's types. */
function truthOf({ name, parts: [one, other] }: Term): boolean | undefined {
  if (/^!?(true|false)$/.test(name)) return name === 'true' || name === '!false';
  if (name === `!${SLOT}` && one && truthOf(one) !== undefined) return !truthOf(one);
  const [, not, second] = SAME.exec(name) ?? [];
  if (!one || !second || one.flags & Holds.Vague || (other?.flags ?? 0) & Holds.Vague) return undefined;
  if (other ? one === other : one.kind === 'outside' && one.name === second) return !not;
  // An outside name may be an alias of anything, but a class of the library's is only itself.
  const isClass = ({ kind }: Term): boolean => kind === 'class';
  return other && isClass(one) && isClass(other) && one.entity?.name !== other.entity?.name ? !!not : undefined;
}

/** Both conditions. `'never'` when they exclude each other. */
export function conjoin(frame: Frame, one: Term | undefined, other: Term | undefined): Term | 'never' | undefined {
  if (!one || !other || one === other) return one ?? other;
  const all = [...new Set([...conjunctsOf(one), ...conjunctsOf(other)])];
  const isRuledOut = (term: Term): boolean | undefined =>
    frame.analysis.opposites.get(term)?.some((opposite) => opposite.every((part) => all.includes(part)));
  return all.some(isRuledOut) ? 'never' : all.reduce((left, right) => frame.terms.phrase(AND, [left, right]));
}

/** The conditions under which each branch is taken, or the one branch that always is. */
export function sidesOf(frame: Frame, whole: Term, span?: Span): [Term, Term] | boolean {
  const split = (sign: string): Term[] =>
    span
      ? bracketsOf(frame.unit)
          .split(span, sign)
          .map((part) => phraseOf(frame, part))
      : [whole];
  const choices = split('||');
  const parts = choices.length > 1 || whole.name.includes('?') ? [whole] : split('&&');
  if (choices.some((choice) => truthOf(choice)) || parts.every((part) => truthOf(part))) return true;
  if (parts.some((part) => truthOf(part) === false)) return false;
  const open = parts.filter((part) => !truthOf(part));
  const holds = open.map((part) => conjunct(frame, part));
  const fails = negated(frame, whole);
  const { opposites } = frame.analysis;
  opposites.set(fails, [holds, ...(choices.length > 1 ? choices.map((choice) => [choice]) : [])]);
  for (const part of open) opposites.set(conjunct(frame, part), [[negated(frame, part)]]);
  return [holds.reduce((left, right) => frame.terms.phrase(AND, [left, right])), fails];
}

/** Follows both sides of a choice. What both need is needed whichever is taken. */
export function followBoth<T>(frame: Frame, sides: [Term, Term], follow: (frame: Frame, holds: boolean) => T): T[] {
  const outcomes = sides.flatMap((side, index) => {
    const condition = conjoin(frame, frame.condition, side);
    if (condition === 'never') return [];
    const branch = Object.assign(frame.muted(), { condition });
    const result = follow(branch, index === 0);
    const needs = branch.needs.list();
    const isCertain = (need: Need): boolean => need.condition === condition && !need.unlisted;
    frame.needs.lost |= branch.needs.lost;
    return [{ result, needs, isCertain, terms: new Set(needs.filter(isCertain).map(({ term }) => term)) }];
  });
  for (const { needs, isCertain } of outcomes)
    for (const need of needs) {
      const isShared = isCertain(need) && outcomes.every(({ terms }) => terms.has(need.term));
      frame.needs.add(isShared ? { ...need, condition: frame.condition } : need);
    }
  return outcomes.map(({ result }) => result);
}
