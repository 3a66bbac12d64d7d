// Compares what a compiler has proved of both versions of a symbol.
import { ITERATOR_NEEDS, RANGE_NEEDS, SUCH_AS, VALUE_NEEDS, type Need } from '../model/needs.ts';
import { needText, whoseNeed } from '../model/need-text.ts';
import type { InferredRequirement } from '../model/requirements.ts';
import { reachedFrom } from '../support/reached-from.ts';
import { breaks, harmless, quoted, Side, type Rule } from './comparison.ts';
import { areReadAlike } from './other-analysis.ts';

const COPYABLE = ['CopyConstructible', 'CopyAssignable'];
const IMPLIED: Record<string, string[]> = {
  CopyConstructible: ['MoveConstructible'],
  CopyAssignable: ['MoveAssignable'],
  'std::is_nothrow_move_constructible_v': ['MoveConstructible'],
  'std::is_nothrow_copy_constructible_v': ['CopyConstructible'],
  'std::is_nothrow_move_assignable_v': ['MoveAssignable'],
  'a <=> b': ['LessThanComparable', 'a > b', 'a <= b', 'a >= b'],
  InputIterator: [...COPYABLE, '*a'],
  OutputIterator: COPYABLE,
  ForwardIterator: ['InputIterator', 'DefaultConstructible'],
  BidirectionalIterator: ['ForwardIterator'],
  RandomAccessIterator: ['BidirectionalIterator'],
  ...Object.fromEntries(RANGE_NEEDS.slice(1).map((name, index) => [name, [RANGE_NEEDS[index]!]])),
};
const NAMED = new Set<string>([...VALUE_NEEDS, ...ITERATOR_NEEDS, ...RANGE_NEEDS]);

/** Answers for other fixed arguments answer another question. */
function areProvedAlike(old: Side, now: Side): boolean {
  const fixedIn = (side: Side): string =>
    side.key(...(side.symbol.needs?.fixed ?? []).map(({ parameter, argument }) => [`${parameter} = ${argument},`]));
  return !!old.symbol.needs?.verifiedBy && !!now.symbol.needs?.verifiedBy && fixedIn(old) === fixedIn(now);
}

/** Whether proofs on both sides have the last word on what this row of the new side is about. */
export function isLeftToProofs(old: Side, now: Side, { parameter, onlyFor }: InferredRequirement): boolean {
  const areProved = ({ view, symbol }: Side): boolean =>
    view.membersOf(symbol).every(({ name, needs }) => !onlyFor?.includes(name) || needs?.verifiedBy);
  const isFixed = now.symbol.needs?.fixed?.some((one) => one.parameter === parameter);
  return areProvedAlike(old, now) && !isFixed && areProved(old) && areProved(now);
}

/** Equal for equal needs, whatever the parameters of the template and of the function are called. */
function keyOf(side: Side, { parameter, of }: Need, text: string): string {
  const variables = side.parts.parameters?.map(({ name }) => name) ?? [];
  const isUsual = /^(out << |in >> |[-+~*]*)a\b|^r[.[]|^\w+\(a[,)]/.test(text);
  const neutral = isUsual
    ? text
    : text.replace(/(?<![\w.:>])\w+/g, (word) => (variables.includes(word) ? `$${variables.indexOf(word)}` : word));
  return `${side.key([parameter])} ${of} ${side.key([neutral])}`;
}

/** The needs of `side` that a type need not have met for `other`. */
function beyond(side: Side, other: Side): Need[] {
  const met = new Set(
    other.symbol.needs!.list.flatMap((need) => {
      const withoutResult = need.call ? [needText({ ...need, call: { arguments: need.call.arguments } })] : [];
      const all = reachedFrom([needText(need), ...withoutResult], (name) =>
        Object.hasOwn(IMPLIED, name) ? IMPLIED[name] : [],
      );
      return [...all].map((text) => keyOf(other, need, text));
    }),
  );
  // Other examples are no other need.
  const isComparable = ({ name }: Need): boolean =>
    NAMED.has(name) || (!name.startsWith(SUCH_AS) && areReadAlike(side.view.model, other.view.model));
  return side.symbol.needs!.list.filter(
    (need) => need.evidence === 'compiler' && isComparable(need) && !met.has(keyOf(side, need, needText(need))),
  );
}

/** What its class has gained or lost is told once, for the class. */
function ownBeyond(side: Side, other: Side): Need[] {
  const [owner, otherOwner] = [side, other].map(({ view, symbol }) => {
    const parent = view.parentOf(symbol);
    return parent && new Side(view, parent);
  });
  const ofClass = owner && otherOwner && areProvedAlike(owner, otherOwner) ? beyond(owner, otherOwner) : [];
  return beyond(side, other).filter(
    (need) => !ofClass.some((one) => whoseNeed(one) === whoseNeed(need) && one.name === need.name),
  );
}

export const provedNeeds: Rule = function* (old, now) {
  if (!areProvedAlike(old, now)) return;
  const whose = (need: Need): string => `${need.of ? 'the elements of ' : ''}${quoted(need.parameter)}`;
  for (const need of ownBeyond(now, old))
    yield breaks(`${whose(need)} must now meet ${quoted(needText(need))}, as proved by a compiler`);
  for (const need of ownBeyond(old, now))
    yield harmless(`${whose(need)} need no longer meet ${quoted(needText(need))}`);
};
