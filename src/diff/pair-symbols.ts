import { grouped } from '../support/grouped.ts';
import type { Side } from './comparison.ts';
import { constraintOf } from './constraints.ts';
import { marksOf, reasonsBetween } from './declaration-rules.ts';
import { areReadAlike, writtenText } from './other-analysis.ts';
import { parametersOf, parameterType } from './parameter-rules.ts';

/** Beyond this many candidates, overloads that changed are listed as removed and added. */
const MOST_TRIALS = 2500;

/** The most that a pair costs when none of its differences is a break. */
const HARMLESS = 100;

export interface Pairing {
  pairs: [old: Side, now: Side][];
  removed: Side[];
  added: Side[];
}

const patternOf = (side: Side): string => side.parts.templateArguments?.map((one) => side.key(one)).join() ?? 'primary';

function overloadOf(side: Side): string {
  const marks = marksOf(side);
  const types = parametersOf(side).map((parameter) => parameterType(side, parameter));
  const object = ['const', 'volatile', '&', '&&'].filter((mark) => marks.has(mark));
  return `${side.symbol.kind} ${patternOf(side)}(${types.join()})${object.join()}`;
}

function declarationOf(side: Side): string {
  const { templateParameters = [], type, trailingReturn } = side.parts;
  const head = templateParameters.map((one) => side.key(one.type, one.default));
  return JSON.stringify([
    overloadOf(side),
    head,
    side.key(trailingReturn ?? type),
    constraintOf(side.view, side.symbol),
  ]);
}

/** Tells which of the old symbols of one name became which of the new ones: the most alike first. */
export function pairSymbols(olds: Side[], news: Side[]): Pairing {
  const pairing: Pairing = { pairs: [], removed: olds, added: news };
  if (olds[0] && news[0] && !areReadAlike(olds[0].view.model, news[0].view.model)) {
    pairByKey(pairing, (side) => side.symbol.kind + writtenText(side));
    pairByKey(pairing, ({ symbol }) => (symbol.id.includes('@') ? symbol.id : symbol.signature));
  }
  if (olds.length > 1 || news.length > 1) {
    pairByKey(pairing, (side) => side.symbol.signature);
    pairByKey(pairing, declarationOf);
    pairByLikeness(pairing, (side) => side.symbol.kind + patternOf(side), HARMLESS);
    pairByLikeness(pairing, overloadOf);
  }
  pairByLikeness(pairing, (side) => `${side.symbol.kind} ${patternOf(side)}`);
  pairByLikeness(pairing, (side) => (side.symbol.kind === 'guide' ? 'guide' : patternOf(side)));
  return pairing;
}

function pairByKey(pairing: Pairing, keyOf: (side: Side) => string): void {
  const waiting = grouped(pairing.added.toReversed(), keyOf);
  take(
    pairing,
    pairing.removed.flatMap((old) =>
      (waiting.get(keyOf(old))?.splice(-1) ?? []).map((now): [Side, Side] => [old, now]),
    ),
  );
}

/** Among those with one key, the pairs with the fewest breaks, then the fewest differences. */
function pairByLikeness(pairing: Pairing, keyOf: (side: Side) => string, mostCost = Infinity): void {
  const candidates = grouped(pairing.added, keyOf);
  const pairs = [...grouped(pairing.removed, keyOf)].flatMap(([key, olds]) => {
    const news = candidates.get(key) ?? [];
    const count = olds.length * news.length;
    if (count > MOST_TRIALS) return [];
    const trials = olds.flatMap((old) =>
      news.map((now) => ({ old, now, cost: count > 1 || mostCost < Infinity ? costOf(old, now) : 0 })),
    );
    return trials
      .filter(({ cost }) => cost <= mostCost)
      .sort((a, b) => a.cost - b.cost)
      .map(({ old, now }): [Side, Side] => [old, now]);
  });
  take(pairing, pairs);
}

function costOf(old: Side, now: Side): number {
  return reasonsBetween(old, now).reduce((cost, { breaking }) => cost + (breaking ? HARMLESS + 1 : 1), 0);
}

/** Takes the pairs in order, as long as both their sides are free. */
function take(pairing: Pairing, pairs: [Side, Side][]): void {
  const taken = new Set<Side>();
  for (const [old, now] of pairs) {
    if (taken.has(old) || taken.has(now)) continue;
    taken.add(old).add(now);
    pairing.pairs.push([old, now]);
  }
  pairing.removed = pairing.removed.filter((side) => !taken.has(side));
  pairing.added = pairing.added.filter((side) => !taken.has(side));
}

/** The new overload that takes the calls of one that is gone, as when two became one with a default argument. */
export function heirOf(old: Side, news: Side[]): Side | undefined {
  if (old.symbol.kind !== 'function' || news.length > Math.sqrt(MOST_TRIALS)) return undefined;
  return news.find((now) => !reasonsBetween(old, now).some(({ breaking }) => breaking));
}
